// What the Paper page derives when it sets our builds beside the published designs.
import { parseDesignPoint, rowCount } from '../design-point';
import type { Evaluation } from '../evaluation';
import { PAPER_ACTIVITY, PAPER_DESIGNS, type PaperDesign } from '../published/designs';

/** The Q_S for which the paper's text gives its shares of frames. */
const ACTIVITY_Q_S = 512;

type Activity = (typeof PAPER_ACTIVITY)[keyof typeof PAPER_ACTIVITY];

/** The paper's shares of frames, for a design that they were given for. */
export function publishedActivity({ table, input }: PaperDesign): Activity | undefined {
  return input.qS === ACTIVITY_Q_S ? PAPER_ACTIVITY[table] : undefined;
}

/** The same two shares from our power report, at its operating SNR. */
export function ourActivity(evaluation: Evaluation | null | undefined): {
  cleanShare?: number;
  stage2Share?: number;
} {
  const [stage1Share, stage2Share] = evaluation?.power?.operating.stageActivation ?? [];
  return { cleanShare: stage1Share === undefined ? undefined : 1 - stage1Share, stage2Share };
}

/** A and B differ only in the rows of H, and each row adds one parity tree for each of the Q_max patterns. */
export const [WIDE_H, NARROW_H] = ['a-bch', 'b'].map(
  (id) => PAPER_DESIGNS.find((design) => design.id === id) as PaperDesign,
);

export function parityTreeCount({ input }: PaperDesign): number {
  return input.qMax * rowCount(parseDesignPoint(input));
}

/** The area that A has beyond B, for each parity tree that it has beyond B. */
export function areaPerParityTreeUm2(
  wideMm2: number | null | undefined,
  narrowMm2: number | null | undefined,
): number | null {
  if (!wideMm2 || !narrowMm2) return null;
  return (1e6 * (wideMm2 - narrowMm2)) / (parityTreeCount(WIDE_H) - parityTreeCount(NARROW_H));
}
