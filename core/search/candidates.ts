import { architectureOf } from '../architectures/index';
import type { ArchitectureName } from '../architectures/names';
import type { CodeSize } from '../codes/linear-code';
import { smallestDecoder } from '../codes/smallest-decoder';
import { type Catalogue, type DesignPoint, usesParameter } from '../design-point';
import { ARCHITECTURES, MAPPINGS, type ParameterKey } from '../parameters';
import { expandGrids } from '../sweeps/grid';
import type { ParameterValue } from '../sweeps/value-list';

export const SEARCHED_KEYS = [
  'qMax',
  'qS',
  'b',
  'architecture',
  'sorterDepth',
  'mapping',
  'schedule',
  'qLut',
  'sorter',
  'n',
  'rMin',
  'clockGating',
] as const;

export type SearchedKey = (typeof SEARCHED_KEYS)[number];

type Values = Partial<Record<SearchedKey, ParameterValue[]>>;

/** The part of a search's request that decides its candidates. */
export interface SearchSpace {
  code: string;
  technology: string;
  targetBler: number;
  operatingSnrDb: number | null;
  /** The values to choose from. Left out, Q_S takes the architecture's choices, and Q_LUT is Q_max. */
  parameters: Values;
}

/** Each round predicts the figures of them all. */
const MAX_CANDIDATES = 40_000;

/** The candidates for a code where the user names none. */
export function defaultValues(code: CodeSize, given: Values = {}): Values {
  const checks = code.n - code.k;
  const lengths = (given.n ?? [smallestDecoder(code).n]) as number[];
  const shortest = Math.min(...lengths);
  // Beyond as many patterns as syndromes, nearly every frame has met a codeword already.
  const mostBits = Math.min(14, checks + 1, shortest - 1);
  // The powers of two, and the halfway points between them.
  const qMax = Array.from(
    { length: 13 },
    (_, i) => (1 + (i % 2) / 2) * 2 ** (mostBits - 6 + (i >> 1)),
  ).filter((count) => count >= 2);
  return {
    n: lengths,
    rMin: [1 - Math.min(checks, shortest - 1) / shortest],
    qMax,
    b: [3, 4, 5, 6, 8],
    schedule: ['la-ilwo'],
    sorter: ['auto'],
    architecture: [...ARCHITECTURES],
    sorterDepth: [0, 1, 2, 4, 8],
    mapping: [...MAPPINGS],
    clockGating: ['auto'],
  };
}

/** The distinct valid points that a search chooses from, in a fixed order. With none, it throws an InputError. */
export function candidatesOf(space: SearchSpace, catalogue: Catalogue = {}): DesignPoint[] {
  const { code, technology, targetBler, operatingSnrDb, parameters } = space;
  const grid = { ...parameters, code, technology, targetBler, operatingSnrDb };
  const grids = (parameters.architecture as ArchitectureName[]).flatMap((architecture) => {
    const own = Object.entries(grid).filter(([key]) =>
      usesParameter({ architecture, technology }, key as ParameterKey),
    );
    return (parameters.qMax as number[]).map((qMax) => ({
      qS: architectureOf({ architecture }).lanes.choices(qMax),
      qLut: qMax,
      ...Object.fromEntries(own),
      architecture,
      qMax,
    }));
  });
  return expandGrids(grids, catalogue, MAX_CANDIDATES).points;
}
