import type { Pattern } from './weight-order';

export const SCHEDULE_FORMATS = ['text', 'readmemh'] as const;

export type ScheduleFormat = (typeof SCHEDULE_FORMATS)[number];

/**
 * One pattern a line. `text` lists its sorted positions; `readmemh` is the N-bit word that the decoder's
 * pattern port takes, in hexadecimal, with bit 0 the least reliable position.
 */
export function formatSchedule(patterns: readonly Pattern[], n: number, format: ScheduleFormat): string {
  const word = (pattern: Pattern): string =>
    pattern
      .reduce((bits, v) => bits | (1n << BigInt(v)), 0n)
      .toString(16)
      .padStart(Math.ceil(n / 4), '0');
  return patterns.map((pattern) => `${format === 'text' ? pattern.join(' ') : word(pattern)}\n`).join('');
}
