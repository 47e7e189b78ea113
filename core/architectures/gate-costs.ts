// What the cost models share.
import type { DesignPoint } from '../point-fields';

/** Areas, in two-input NANDs. */
export const REGISTER = 7;
export const XOR = 2.5;
export const MUX = 2;

/** A register's clock-to-output and setup times together, in gate delays. */
export const REGISTER_DELAYS = 5;

/** About how many sorted positions occur in the patterns that flip more than one bit. */
export function columnsUsed({ n, qMax, schedule }: DesignPoint): number {
  if (schedule === 'hamming') return qMax > n ? n : 1;
  return Math.min(n, schedule.endsWith('ilwo') ? 1.5 * qMax ** 0.42 : 2.2 * qMax ** 0.33);
}
