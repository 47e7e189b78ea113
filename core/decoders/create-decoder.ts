import type { LinearCode } from '../codes/linear-code';
import { type DecoderSpec, RUN_LIMITS } from '../error-rate/run-spec';
import { type PackedSchedule, packSchedule } from '../schedules/packed-schedule';
import { baseOrder } from '../schedules/schedule-spec';
import type { Pattern } from '../schedules/weight-order';
import { ChaseDecoder } from './chase';
import { ListGrandDecoder } from './list-grand';
import { OrbgrandDecoder } from './orbgrand';
import { ExactOrder, NaturalOrder, NetworkOrder, StableOrder } from './reliability-order';
import { SclDecoder } from './scl';
import { SgrandDecoder } from './sgrand';
import type { SoftDecoder } from './soft-decoder';

/** The length of the shortest hardware decoder that takes the code. */
export function smallestN(code: LinearCode): number {
  return Math.max(8, 2 ** Math.ceil(Math.log2(code.n)));
}

/** The positions that ORBGRAND's schedule covers: N for the hardware, the code's own for the pure algorithm. */
export function scheduleLength({ n, b, sorter }: DecoderSpec, code: LinearCode): number {
  // Training needs three positions.
  return n ?? (b === null && sorter !== 'pruned' ? Math.max(3, code.n) : smallestN(code));
}

/** The decoder's patterns; null for one that has no fixed schedule. */
export function packScheduleOf(
  spec: DecoderSpec,
  code: LinearCode,
  lut: readonly Pattern[],
): PackedSchedule | null {
  const { qMax } = spec;
  switch (spec.decoder) {
    case 'orbgrand':
      return packSchedule({ order: baseOrder(spec.schedule), n: scheduleLength(spec, code), qMax, lut });
    case 'grandab':
      return packSchedule({ order: 'hamming', n: code.n, qMax, lut: [] });
    case 'lgrand': {
      // The limit on LW_max keeps the count below that on Q_max.
      const limits = { weight: spec.lwMax, flips: spec.hwMax };
      return packSchedule({ order: 'lwo', n: code.n, qMax: RUN_LIMITS.qMax.max, lut: [], limits });
    }
    default:
      return null;
  }
}

/** `schedule` is that of `packScheduleOf`. Throws an InputError where the decoder cannot take the code. */
export function createDecoder(
  spec: DecoderSpec,
  code: LinearCode,
  schedule: PackedSchedule | null,
): SoftDecoder {
  if (spec.decoder === 'sgrand') return new SgrandDecoder(code, spec.qMax);
  if (spec.decoder === 'chase') return new ChaseDecoder(code, spec.testPatterns);
  if (spec.decoder === 'scl') return new SclDecoder(code, spec.listSize);
  if (!schedule) throw new Error(`${spec.decoder} needs a schedule.`);
  if (spec.decoder === 'lgrand') return new ListGrandDecoder(code, schedule, spec.delta);
  if (spec.decoder === 'grandab') return new OrbgrandDecoder(code, schedule, new NaturalOrder(code.n));
  const n = scheduleLength(spec, code);
  if (spec.sorter === 'insertion' && spec.b !== null)
    return new OrbgrandDecoder(code, schedule, new StableOrder(n, spec.b));
  const isIdeal = spec.b === null && spec.sorter !== 'pruned';
  const pruned = spec.sorter === 'auto' ? schedule.isPruningLossless : spec.sorter === 'pruned';
  return new OrbgrandDecoder(
    code,
    schedule,
    isIdeal ? new ExactOrder(n) : new NetworkOrder(n, spec.b, pruned),
  );
}
