import { METHODS, type RunSpec } from '#core/error-rate/run-spec';
import { DECODER_SORTERS, SCHEDULES } from '#core/point-fields';

export interface RunField {
  label: string;
  hint?: string;
  /** Shown when the field is blank, in place of the default. */
  blank?: string;
  choices?: readonly string[];
}

export type RunFieldKey = Exclude<keyof RunSpec, 'code' | 'decoder'>;

export const EFFORT_KEYS = ['precision', 'budgetSeconds', 'method', 'seed'] as const;

/** The fields that only a LUT-aided schedule has. */
export const LUT_KEYS: readonly string[] = ['qLut', 'trainingSnrDb'];

export const RUN_FIELDS: Readonly<Record<RunFieldKey, RunField>> = {
  schedule: { label: 'Schedule', choices: SCHEDULES },
  qMax: { label: 'Q_max' },
  qLut: { label: 'Q_LUT' },
  trainingSnrDb: { label: 'Trained at (dB)' },
  b: { label: 'Bits per LLR, B', blank: 'unquantised' },
  n: { label: 'Longest code, N', blank: 'smallest' },
  sorter: { label: 'Sorter', choices: DECODER_SORTERS },
  lwMax: { label: 'LW_max' },
  hwMax: { label: 'HW_max' },
  delta: { label: 'List margin, δ' },
  testPatterns: { label: 'Test patterns' },
  listSize: { label: 'List size' },
  snrsDb: { label: 'Eb/N0 (dB)', hint: 'A list or ranges: 5, 6, 7 or 4:0.5:7.' },
  precision: { label: 'Precision', hint: '0.1 is ±10 %.' },
  budgetSeconds: { label: 'Budget (s)', hint: 'Per point, on one core.' },
  method: { label: 'Estimator', choices: METHODS },
  seed: { label: 'Seed' },
};
