import type { BlerPoint } from '../evaluation';
import { InputError, quote } from '../input-error';
import { parseParameterValue, type ScheduleName } from '../parameters';
import { DECODER_SORTERS, type DecoderSorter } from '../point-fields';
import { DEFAULT_TRAINING_SNR_DB } from '../schedules/lut-training';
import { type NumberLimits, parseQLut, parseWithin, TRAINING_SNR_LIMITS } from '../schedules/schedule-spec';

export const DECODERS = ['orbgrand', 'grandab', 'sgrand', 'lgrand', 'chase', 'scl'] as const;
export const METHODS = ['auto', 'plain', 'rare-event'] as const;

export type DecoderName = (typeof DECODERS)[number];

/** A decoder. The fields that it does not use (see DECODER_FIELDS) hold their defaults. */
export interface DecoderSpec {
  decoder: DecoderName;
  schedule: ScheduleName;
  qMax: number;
  qLut: number;
  trainingSnrDb: number;
  /** Null for unquantised. */
  b: number | null;
  /** The hardware's N. Null is the smallest that fits or, unquantised and unpruned, the code's own length. */
  n: number | null;
  sorter: DecoderSorter;
  lwMax: number;
  hwMax: number;
  delta: number;
  testPatterns: number;
  listSize: number;
}

/** How hard each point of a curve is worked on. */
export interface Effort {
  /** A point is done when both ends of its 95 % interval are within this share of its BLER. */
  precision: number;
  /** Or after about this many core-seconds. They are counted in operations, so that a seeded run repeats. */
  budgetSeconds: number;
  method: (typeof METHODS)[number];
  seed: number;
}

/** One curve: complete, valid and plain JSON. `parseRunSpec` makes one. */
export interface RunSpec extends DecoderSpec, Effort {
  code: string;
  /** Eb/N0 in dB, in the order given, each once. */
  snrsDb: number[];
}

export interface RunPoint extends BlerPoint {
  method: 'plain' | 'rare-event';
  /** Frames simulated and block errors among them. Only for `plain` is their ratio the BLER. */
  frames: number;
  errors: number;
  stoppedBy: 'precision' | 'budget';
}

export interface RunResult {
  points: RunPoint[];
}

export const DECODER_LABELS: Readonly<Record<DecoderName, string>> = {
  orbgrand: 'ORBGRAND',
  grandab: 'GRANDAB (hard decision)',
  sgrand: 'SGRAND',
  lgrand: 'List-GRAND',
  chase: 'Chase-II (BCH codes)',
  scl: 'CRC-aided SCL (polar codes)',
};

/** The fields that each decoder uses. */
export const DECODER_FIELDS: Readonly<Record<DecoderName, readonly (keyof DecoderSpec)[]>> = {
  orbgrand: ['schedule', 'qMax', 'qLut', 'trainingSnrDb', 'b', 'n', 'sorter'],
  grandab: ['qMax'],
  sgrand: ['qMax'],
  lgrand: ['lwMax', 'hwMax', 'delta'],
  chase: ['testPatterns'],
  scl: ['listSize'],
};

export const RUN_DEFAULTS: Readonly<RunSpec> = {
  code: 'bch-127-113',
  decoder: 'orbgrand',
  schedule: 'la-ilwo',
  qMax: 8192,
  qLut: 512,
  trainingSnrDb: DEFAULT_TRAINING_SNR_DB,
  b: null,
  n: null,
  sorter: 'auto',
  lwMax: 64,
  hwMax: 6,
  delta: 15,
  testPatterns: 32,
  listSize: 8,
  snrsDb: [1, 2, 3, 4, 5, 6, 7],
  precision: 0.1,
  budgetSeconds: 60,
  method: 'auto',
  seed: 1,
};

export const RUN_LIMITS = {
  qMax: { symbol: 'Q_max', min: 1, max: 2 ** 23, whole: true },
  trainingSnrDb: TRAINING_SNR_LIMITS,
  lwMax: { symbol: 'LW_max', min: 1, max: 96, whole: true },
  hwMax: { symbol: 'HW_max', min: 1, max: 16, whole: true },
  delta: { symbol: 'delta', min: 0, max: 96, whole: true },
  testPatterns: { symbol: 'The number of test patterns', min: 1, max: 4096, whole: true },
  listSize: { symbol: 'The list size', min: 1, max: 64, whole: true },
  snrsDb: { symbol: 'Eb/N0 in dB', min: -10, max: 20, whole: false },
  precision: { symbol: 'The precision', min: 0.001, max: 1, whole: false },
  budgetSeconds: { symbol: 'The budget in seconds', min: 0.1, max: 86_400, whole: false },
  seed: { symbol: 'The seed', min: 0, max: Number.MAX_SAFE_INTEGER, whole: true },
} as const satisfies Record<string, NumberLimits>;

export const MAX_SNR_POINTS = 64;

function parseChoice<T extends string>(value: unknown, field: string, choices: readonly T[]): T {
  const choice = choices.find((name) => typeof value === 'string' && name === value.trim().toLowerCase());
  if (choice) return choice;
  throw new InputError(`${field} must be one of ${choices.join(', ')}, not ${quote(value)}.`, field);
}

/** A number, or `from:to` in steps of 1 dB, or `from:step:to`. */
function expandRange(item: unknown): number[] {
  const parts = typeof item === 'string' ? item.split(':') : [item];
  const numbers = parts.map((part) => parseWithin(part, 'snrsDb', RUN_LIMITS.snrsDb));
  if (numbers.length === 1) return numbers;
  const [from, step, to] = numbers.length === 2 ? [numbers[0], 1, numbers[1]] : numbers;
  if (numbers.length > 3 || step <= 0 || to < from + (numbers.length === 3 ? step : 0)) {
    throw new InputError(`A range is from:step:to, such as 4:0.5:7, not ${quote(item)}.`, 'snrsDb');
  }
  const length = Math.min(MAX_SNR_POINTS, Math.floor((to - from) / step + 1e-9)) + 1;
  return Array.from({ length }, (_, i) => Number((from + i * step).toFixed(9)));
}

/** A list, or text such as `5,6,7` or `1:7 7.5`. Commas are decimal only in a list that has semicolons. */
function parseSnrs(value: unknown): number[] {
  const split = (text: string): string[] =>
    text
      .replace(/ ?: ?/g, ':')
      .split(text.includes(';') ? /[;\s]+/ : /[,\s]+/)
      .filter(Boolean);
  const items: unknown[] = typeof value === 'string' ? split(value) : Array.isArray(value) ? value : [value];
  const snrs = [...new Set(items.slice(0, MAX_SNR_POINTS + 1).flatMap(expandRange))];
  if (snrs.length > 0 && Math.max(snrs.length, items.length) <= MAX_SNR_POINTS) return snrs;
  throw new InputError(`Give 1 to ${MAX_SNR_POINTS} values of Eb/N0, such as 5,6,7 or 4:0.5:7.`, 'snrsDb');
}

function givenFields(input: unknown): Record<string, unknown> {
  if (typeof input !== 'object' || input === null || Array.isArray(input)) {
    throw new InputError(`A run must be an object, not ${quote(input)}.`);
  }
  const unknown = Object.keys(input).find((key) => !Object.hasOwn(RUN_DEFAULTS, key));
  if (unknown !== undefined) {
    const known = Object.keys(RUN_DEFAULTS).join(', ');
    throw new InputError(`A run has no field ${quote(unknown)}. It has ${known}.`, unknown.slice(0, 64));
  }
  return Object.fromEntries(Object.entries(input).filter(([, value]) => (value ?? '') !== ''));
}

/**
 * Completes and checks a run; throws an InputError that names the field. Whether the decoder suits the
 * code is for `checkRunFits`, which needs the code itself.
 */
export function parseRunSpec(input: unknown): RunSpec {
  const given = givenFields(input);
  const all: Record<string, unknown> = { ...RUN_DEFAULTS, ...given };
  const number = (key: keyof typeof RUN_LIMITS): number => parseWithin(all[key], key, RUN_LIMITS[key]);
  const optional = (key: 'b' | 'n'): number | null =>
    all[key] === null ? null : Number(parseParameterValue(key, all[key]));
  const decoder = parseChoice(all.decoder, 'decoder', DECODERS);
  const schedule = parseParameterValue('schedule', all.schedule) as ScheduleName;
  const qMax = number('qMax');
  const parsed: DecoderSpec = {
    decoder,
    schedule,
    qMax,
    qLut: decoder === 'orbgrand' ? parseQLut(given.qLut, schedule, qMax) : 0,
    trainingSnrDb: number('trainingSnrDb'),
    b: optional('b'),
    n: optional('n'),
    sorter: parseChoice(all.sorter, 'sorter', DECODER_SORTERS),
    lwMax: number('lwMax'),
    hwMax: number('hwMax'),
    delta: number('delta'),
    testPatterns: number('testPatterns'),
    listSize: number('listSize'),
  };
  if (parsed.b !== null && decoder !== 'orbgrand') {
    throw new InputError(`B applies only to orbgrand; ${decoder} takes unquantised input.`, 'b');
  }
  if (!Number.isInteger(Math.log2(parsed.testPatterns))) {
    const nearest = 2 ** Math.round(Math.log2(parsed.testPatterns));
    const problem = `The number of test patterns must be a power of two, such as ${nearest}.`;
    throw new InputError(problem, 'testPatterns', nearest);
  }
  return {
    ...RUN_DEFAULTS,
    ...Object.fromEntries(DECODER_FIELDS[decoder].map((key) => [key, parsed[key]])),
    code: String(parseParameterValue('code', all.code)),
    decoder,
    snrsDb: parseSnrs(all.snrsDb),
    precision: number('precision'),
    budgetSeconds: number('budgetSeconds'),
    method: parseChoice(all.method, 'method', METHODS),
    seed: number('seed'),
  };
}
