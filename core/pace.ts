// How fast frames go through a decoder, and the metrics that follow from that.

import type { FrameCycles, Pace } from './architectures/architecture';
import { architectureOf } from './architectures/index';
import type { DesignPoint } from './design-point';
import type { Metrics } from './metrics';

export type { FrameCycles, Pace };

/** What stands in for the simulation's pace at a point that was not simulated. */
export function promisedPace(
  point: Pick<DesignPoint, 'architecture' | 'n' | 'sorterDepth' | 'qMax' | 'qS'>,
): Pace {
  return architectureOf(point).pace(point);
}

export function worstCycles({ latencyCycles, framesPerCycle }: Pace): FrameCycles {
  return { latency: latencyCycles, interval: 1 / framesPerCycle };
}

/** For a frame whose search takes this many steps, which is 0 for a clean one. */
export function cyclesAfter(pace: Pace, steps: number): FrameCycles {
  return averageCycles(pace, steps === 0 ? [0] : [1, steps - 1]);
}

/** `shares[s]` is the share of frames that reach step s + 1, each of which adds a cycle after the first. */
export function averageCycles(pace: Pace, [searched, ...later]: readonly number[]): FrameCycles {
  if (!pace.variable) return worstCycles(pace);
  const { clean, firstStep } = pace.variable;
  const laterSteps = later.reduce((sum, share) => sum + share, 0);
  const mean = (kind: keyof FrameCycles): number =>
    clean[kind] + searched * (firstStep[kind] - clean[kind]) + laterSteps;
  return { latency: mean('latency'), interval: mean('interval') };
}

/**
 * `k` is the information bits of a frame. Where the pace varies, the averages and the energy are null unless
 * `average` is given. Without a clock, so is all that is not counted in cycles.
 */
export function paceMetrics(
  pace: Pace,
  {
    k,
    periodNs,
    areaMm2,
    powerMw,
  }: { k: number; periodNs: number | null } & Pick<Metrics, 'areaMm2' | 'powerMw'>,
  average: FrameCycles | undefined = pace.variable ? undefined : worstCycles(pace),
): Partial<Metrics> {
  const bitsPerCycle = pace.framesPerCycle * k;
  const throughputGbps = periodNs && bitsPerCycle / periodNs;
  const averageGbps = average && periodNs ? k / average.interval / periodNs : null;
  return {
    latencyCycles: pace.latencyCycles,
    latencyNs: periodNs && pace.latencyCycles * periodNs,
    bitsPerCycle,
    throughputGbps,
    areaEfficiencyGbpsPerMm2: areaMm2 && throughputGbps && throughputGbps / areaMm2,
    energyPjPerBit: powerMw && averageGbps && powerMw / averageGbps,
    averageLatencyCycles: average?.latency ?? null,
    averageLatencyNs: average && periodNs ? average.latency * periodNs : null,
    averageThroughputGbps: averageGbps,
    averageAreaEfficiencyGbpsPerMm2: areaMm2 && averageGbps && averageGbps / areaMm2,
  };
}
