import type { PaceReport } from '#core/evaluation';
import { averageCycles, cyclesAfter, type Pace } from '#core/pace';

/** Past the first few steps, the distribution is kept at steps that grow by this factor. */
const GROWTH = 1.25;

/** Weights the cycles of each ending by how often frames end there. Null where every frame takes the same. */
export function paceReport(
  pace: Pace,
  activation: ReadonlyMap<number, readonly number[]>,
  operatingSnrDb: number,
): PaceReport | null {
  if (!pace.variable) return null;
  const shares = activation.get(operatingSnrDb) as readonly number[];
  const steps = new Set([0]);
  for (let step = 1; step < shares.length; step = Math.ceil(step * GROWTH)) steps.add(step);
  const tail = new Map<number, number>();
  for (const step of steps.add(shares.length)) {
    const { latency } = cyclesAfter(pace, step);
    if (!tail.has(latency)) tail.set(latency, step === 0 ? 1 : shares[step - 1]);
  }
  const at = (snrDb: number): PaceReport['operating'] => {
    const { latency, interval } = averageCycles(pace, activation.get(snrDb) as readonly number[]);
    return { snrDb, latencyCycles: latency, cyclesPerFrame: interval };
  };
  return {
    operating: at(operatingSnrDb),
    bySnr: [...activation.keys()].map(at),
    latencyTail: Array.from(tail, ([cycles, share]) => ({ cycles, share })),
  };
}
