// What a search is given, and what it learns on its way. All of it is plain JSON.
import { sorterOf } from '../architectures/index';
import type { Block } from '../blocks';
import type { CodeSize } from '../codes/linear-code';
import { shareConditions } from '../conditions';
import type { DesignPoint } from '../design-point';
import { type AreaReport, type Evaluation, isVerified } from '../evaluation';
import type { Utilisation } from '../fpga/report';
import { isCloseCall } from '../margins';
import { type Margins, type Metrics, metricOf } from '../metrics';
import type { DecoderSorter } from '../point-fields';
import { baseOrder } from '../schedules/schedule-spec';
import type { SearchSpec } from './spec';

/** What a cell library says before anything is synthesized. */
export interface TechnologyScale {
  /** Of a two-input NAND in ordinary logic. */
  gate: { areaMm2: number; delayNs: number; energyPj: number };
  /** The least that any cell of its kind has, unloaded. A flip-flop's delay includes its setup time. */
  least: { flipFlopAreaMm2: number; flipFlopDelayNs: number; gateDelayNs: number };
}

export interface Problem {
  spec: SearchSpec;
  code: CodeSize;
  candidates: readonly DesignPoint[];
  /** Null for an FPGA. */
  technology: TechnologyScale | null;
}

/** A verified evaluation, as far as a search needs it. */
export interface Result {
  point: DesignPoint;
  metrics: Metrics;
  margins?: Margins;
  /** Area and power on standard cells, and LUTs on an FPGA. */
  blocks: Record<Block, Partial<Record<'areaMm2' | 'powerMw' | 'lutCount', number>>>;
}

/** The parameters that decide which codeword a frame is decoded to. Points that share them share an error rate. */
export type DecoderSettings = Pick<DesignPoint, 'n' | 'b' | 'schedule' | 'qLut' | 'qMax'> & {
  sorter: DecoderSorter;
};

export interface DecoderSnr {
  decoder: DecoderSettings;
  /** Null where the error-rate engine found none. */
  requiredSnrDb: number | null;
  /** Half the width of its 95 % interval. */
  marginDb?: number;
}

export interface Knowledge {
  /** Of the problem's code and technology, be they candidates or not. */
  results: readonly Result[];
  /** From the search's own runs of the error-rate engine. */
  snrs: readonly DecoderSnr[];
  /** Every point that the search has queued, however it ended. */
  tried: readonly DesignPoint[];
  /** The points, tried or not, that are known to disagree with the reference decoder. */
  faulty?: readonly DesignPoint[];
}

export function decoderOf(given: DecoderSettings | DesignPoint): DecoderSettings {
  const { n, b, schedule, qLut, qMax } = given;
  return { n, b, sorter: 'architecture' in given ? sorterOf(given) : given.sorter, schedule, qLut, qMax };
}

export function decoderKey(given: DecoderSettings | DesignPoint): string {
  const { n, b, sorter, schedule, qLut, qMax } = decoderOf(given);
  return `${n} ${b} ${sorter} ${baseOrder(schedule)} ${qLut} ${qMax}`;
}

/** None unless the point is verified. */
export function resultsOf(
  evaluation: Pick<Evaluation, 'point' | 'metrics'> & {
    margins?: Margins;
    verification: Pick<Evaluation['verification'], 'frames' | 'mismatches'>;
    area: Pick<AreaReport, 'byBlock'> | null;
    fpga?: Pick<Utilisation, 'byBlock'>;
    power: Pick<NonNullable<Evaluation['power']>, 'byBlock'> | null;
  },
): Result[] {
  const { point, metrics, margins, verification, area, power, fpga } = evaluation;
  if (!isVerified(verification)) return [];
  if (fpga?.byBlock) return [{ point, metrics, margins, blocks: fpga.byBlock }];
  if (!area || !power?.byBlock) return [];
  const blocks = Object.entries(area.byBlock).map(([block, { areaUm2 }]) => {
    const { leakageMw, clockMw, switchingMw } = power.byBlock[block as Block];
    return [block, { areaMm2: areaUm2 / 1e6, powerMw: leakageMw + clockMw + switchingMw }];
  });
  return [{ point, metrics, margins, blocks: Object.fromEntries(blocks) }];
}

/** The required SNRs that are known at the problem's target, by `decoderKey`. An evaluation gives one too. */
export function knownSnrs({ spec }: Problem, { results, snrs }: Knowledge): Map<string, DecoderSnr> {
  const evaluated = results
    .filter(({ point }) => shareConditions(point, spec, metricOf('requiredSnrDb').conditions))
    .map(({ point, metrics, margins }) => ({
      decoder: decoderOf(point),
      requiredSnrDb: metrics.requiredSnrDb,
      marginDb: margins?.requiredSnrDb,
    }));
  return new Map([...snrs, ...evaluated].map((known) => [decoderKey(known.decoder), known]));
}

/** Whether the limit lies within the estimate's margin, so that the decoder may or may not meet it. */
export function isTooCloseToCall(snr: DecoderSnr | undefined, limitDb: number | undefined): boolean {
  const figures = {
    metrics: { requiredSnrDb: snr?.requiredSnrDb },
    margins: { requiredSnrDb: snr?.marginDb },
  };
  return isCloseCall(figures, 'requiredSnrDb', limitDb);
}
