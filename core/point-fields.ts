// The fields of a design point, and the sizes that follow directly from them.
import type { ArchitectureName } from './architectures/names';

export const SCHEDULES = ['la-ilwo', 'ilwo', 'lwo', 'la-lwo', 'hamming'] as const;
export const SORTERS = ['auto', 'full', 'pruned'] as const;
/** The error-rate engine's sorters. `insertion` is the serial decoder's, which keeps equal magnitudes in order. */
export const DECODER_SORTERS = [...SORTERS, 'insertion'] as const;
export const MAPPINGS = ['area', 'speed'] as const;
export const CLOCK_GATINGS = ['auto', 'off'] as const;

export type ScheduleName = (typeof SCHEDULES)[number];
export type DecoderSorter = (typeof DECODER_SORTERS)[number];
export type Mapping = (typeof MAPPINGS)[number];

/** A complete, valid design point; `parseDesignPoint` makes one. */
export interface DesignPoint {
  n: number;
  qMax: number;
  qS: number;
  /** Always 1 - rows / n, the largest rate that gives this many rows of H. */
  rMin: number;
  b: number;
  schedule: ScheduleName;
  /** 0 unless the schedule is LUT-aided. */
  qLut: number;
  sorter: (typeof SORTERS)[number];
  architecture: ArchitectureName;
  /** 0 for the paper's pipelining, and in an architecture that has no such choice. */
  sorterDepth: number;
  /** A code's id, never `auto`. */
  code: string;
  technology: string;
  mapping: Mapping;
  targetBler: number;
  /** Null for the automatic choice. */
  operatingSnrDb: number | null;
  /** `auto` gates where the library has a clock gate. */
  clockGating: (typeof CLOCK_GATINGS)[number];
}

export type ParameterKey = keyof DesignPoint;

export function rowCount({ n, rMin }: Pick<DesignPoint, 'n' | 'rMin'>): number {
  return Math.floor(n * (1 - rMin) + 1e-9);
}

/** The stages that try patterns, or the steps of a search engine. The paper's T counts two more. */
export function patternStageCount({ qMax, qS }: Pick<DesignPoint, 'qMax' | 'qS'>): number {
  return qMax / qS;
}
