import type { LinearCode } from '../codes/linear-code';
import type { PackedSchedule } from '../schedules/packed-schedule';
import { OrbgrandDecoder } from './orbgrand';
import { ExactOrder } from './reliability-order';

/**
 * List-GRAND (Abbas, Jalaleddine and Gross), on an LWO schedule cut at LW_max and HW_max. After the first
 * codeword it goes on for `delta` more logistic weights, among patterns with no more flips than that
 * codeword's, and returns the most likely codeword found.
 */
export class ListGrandDecoder extends OrbgrandDecoder {
  private readonly logisticWeights: Uint8Array;
  private readonly flipCounts: Uint8Array;

  constructor(
    code: LinearCode,
    schedule: PackedSchedule,
    private readonly delta: number,
  ) {
    super(code, schedule, new ExactOrder(code.n));
    const { count, prefixes, lasts } = schedule;
    this.logisticWeights = new Uint8Array(count + 1);
    this.flipCounts = new Uint8Array(count + 1);
    for (let i = 1; i <= count; i++) {
      this.logisticWeights[i] = this.logisticWeights[prefixes[i]] + lasts[i] + 1;
      this.flipCounts[i] = this.flipCounts[prefixes[i]] + 1;
    }
  }

  protected override accept(first: number, received: Float64Array): void {
    const { logisticWeights, flipCounts } = this;
    let last = first;
    while (last < this.schedule.count && logisticWeights[last + 1] <= logisticWeights[first] + this.delta) {
      if (flipCounts[++last] <= flipCounts[first]) this.queries++;
    }
    let best = first;
    for (let i = this.nextMatch(first + 1, last); i > 0; i = this.nextMatch(i + 1, last)) {
      if (flipCounts[i] <= flipCounts[first] && this.cost(i, received) < this.cost(best, received)) best = i;
    }
    this.work += 5 * (last - first);
    this.flip(best);
  }

  private cost(pattern: number, received: Float64Array): number {
    const { prefixes, lasts } = this.schedule;
    let sum = 0;
    for (let i = pattern; i > 0; i = prefixes[i]) sum += Math.abs(received[this.order.positions[lasts[i]]]);
    return sum;
  }
}
