import { InputError } from '../input-error';
import { invalidValue, parseParameterValue, type ScheduleName } from '../parameters';
import { parseNumber } from '../parse-number';
import { DEFAULT_TRAINING_SNR_DB } from './lut-training';
import type { WeightOrder } from './weight-order';

/** All that fixes a list of patterns. */
export interface ScheduleSpec {
  n: number;
  qMax: number;
  schedule: ScheduleName;
  /** Counts only in a LUT-aided schedule. */
  qLut: number;
  /** Eb/N0 at which the LUT is trained; 7 dB when left out. */
  trainingSnrDb?: number;
}

export interface NumberLimits {
  symbol: string;
  min: number;
  max: number;
  whole: boolean;
}

export const TRAINING_SNR_LIMITS: NumberLimits = {
  symbol: 'The training SNR',
  min: -2,
  max: 14,
  whole: false,
};

export function parseWithin(value: unknown, field: string, limits: NumberLimits): number {
  const { symbol, min, max, whole } = limits;
  const given = parseNumber(value, field);
  const nearest = Math.min(max, Math.max(min, whole ? Math.round(given) : given));
  if (nearest === given) return given;
  const kind = whole ? 'a whole number' : 'a number';
  throw invalidValue(field, `${symbol} must be ${kind} from ${min} to ${max}, not ${given}.`, nearest);
}

/** The order that follows the LUT. */
export function baseOrder(schedule: ScheduleName): WeightOrder {
  return schedule.replace('la-', '') as WeightOrder;
}

export function lutLength({ schedule, qLut, qMax }: Omit<ScheduleSpec, 'n'>): number {
  return baseOrder(schedule) === schedule ? 0 : Math.min(qLut, qMax);
}

/** Q_LUT as given or by default, and 0 where the schedule has no LUT. */
export function parseQLut(value: unknown, schedule: ScheduleName, qMax: number): number {
  const qLut = Number(parseParameterValue('qLut', value ?? Math.min(512, qMax)));
  if (baseOrder(schedule) === schedule) return 0;
  if (qLut > qMax) throw invalidValue('qLut', `Q_LUT = ${qLut} is more than Q_max = ${qMax}.`, qMax);
  return qLut;
}

/** Completes and checks a request for a decoder's schedule; throws an InputError that names the field. */
export function parseScheduleSpec(input: Readonly<Record<string, unknown>>): Required<ScheduleSpec> {
  const n = Number(parseParameterValue('n', input.n ?? 128));
  const qMax = Number(parseParameterValue('qMax', input.qMax ?? Math.min(8192, 2 ** (n - 1))));
  if (qMax >= 2 ** n) {
    const most = 2 ** n - 1;
    throw new InputError(`Q_max is ${qMax}, but N = ${n} has only ${most} error patterns.`, 'qMax', most);
  }
  const schedule = parseParameterValue('schedule', input.schedule ?? 'la-ilwo') as ScheduleName;
  const snr = input.trainingSnrDb ?? DEFAULT_TRAINING_SNR_DB;
  const trainingSnrDb = parseWithin(snr, 'trainingSnrDb', TRAINING_SNR_LIMITS);
  return { n, qMax, schedule, qLut: parseQLut(input.qLut, schedule, qMax), trainingSnrDb };
}
