// Rules candidates out by what is certain without synthesis. No prediction enters here.

import { architectureOf } from '../architectures/index';
import type { DesignPoint } from '../design-point';
import { cyclesAfter } from '../pace';
import { baseOrder } from '../schedules/schedule-spec';
import {
  type DecoderSettings,
  type DecoderSnr,
  decoderKey,
  decoderOf,
  isTooCloseToCall,
  type Problem,
} from './knowledge';
import { limitEntries, meetsLimit, type SearchMetric } from './quantities';

/** An estimate rules out other decoders only when it misses the limit by this much, and by its own margin. */
export const SNR_MARGIN_DB = 0.05;

export interface Exclusion {
  metric: SearchMetric;
  count: number;
  /** The best that any of them could reach; null where no SNR was found for any. */
  bound: number | null;
}

export interface Screening {
  /** The candidates that nothing rules out. */
  open: DesignPoint[];
  /** Each candidate that is ruled out counts once, under the first limit that does it. */
  ruledOut: Exclusion[];
  /** The point whose required SNR would settle most of the open ones; none when all are settled. */
  nextErrorRate: DesignPoint | undefined;
}

/** The best figures that the point could have in this technology. On an FPGA, only its cycles are certain. */
export function boundsOf(
  point: DesignPoint,
  { code, technology }: Problem,
): Partial<Record<SearchMetric, number>> {
  const { pace, costs } = architectureOf(point);
  const { latencyCycles, framesPerCycle } = pace(point);
  const quickest = cyclesAfter(pace(point), 0);
  const inCycles = {
    latencyCycles,
    averageLatencyCycles: quickest.latency,
    bitsPerCycle: framesPerCycle * code.k,
  };
  if (!technology) return inCycles;
  const { flipFlopAreaMm2, flipFlopDelayNs, gateDelayNs } = technology.least;
  const periodNs = flipFlopDelayNs + costs.leastPathGates(point) * gateDelayNs;
  const areaMm2 = costs.leastFlipFlops(point) * flipFlopAreaMm2;
  const throughputGbps = inCycles.bitsPerCycle / periodNs;
  const peakGbps = code.k / quickest.interval / periodNs;
  return {
    ...inCycles,
    latencyNs: latencyCycles * periodNs,
    throughputGbps,
    areaMm2,
    areaEfficiencyGbpsPerMm2: throughputGbps / areaMm2,
    averageLatencyNs: quickest.latency * periodNs,
    averageThroughputGbps: peakGbps,
    averageAreaEfficiencyGbpsPerMm2: peakGbps / areaMm2,
  };
}

/** Whether `long` tries all that `short` does, in the same order, so that it can only lose fewer frames. */
export function isPrefixOf(short: DecoderSettings, long: DecoderSettings): boolean {
  if (short.qMax > long.qMax || short.n !== long.n || short.b !== long.b || short.sorter !== long.sorter) {
    return false;
  }
  // A shorter LUT is the head of a longer one.
  const sameHead = short.qLut === short.qMax ? long.qLut >= short.qLut : long.qLut === short.qLut;
  return sameHead && baseOrder(short.schedule) === baseOrder(long.schedule);
}

/** A decoder that is too close to the limit to call is not ruled out, so here it fits. */
type SnrVerdict = { fits: true } | { fits: false; bound: number | null };

function snrVerdict(
  decoder: DecoderSettings,
  snrs: ReadonlyMap<string, DecoderSnr>,
  limit: number,
): SnrVerdict | undefined {
  const own = snrs.get(decoderKey(decoder));
  if (isTooCloseToCall(own, limit)) return { fits: true };
  if (own) {
    const bound = own.requiredSnrDb;
    return bound !== null && bound <= limit ? { fits: true } : { fits: false, bound };
  }
  let bound = -Infinity;
  for (const other of snrs.values()) {
    const { requiredSnrDb } = other;
    if (requiredSnrDb === null || isTooCloseToCall(other, limit)) continue;
    if (requiredSnrDb <= limit && isPrefixOf(other.decoder, decoder)) return { fits: true };
    if (isPrefixOf(decoder, other.decoder)) bound = Math.max(bound, requiredSnrDb);
  }
  return bound > limit + SNR_MARGIN_DB ? { fits: false, bound } : undefined;
}

/** Bisection, generalised to many chains of prefixes: the one that settles most, whichever way it falls. */
function mostTelling(unsettled: readonly DesignPoint[]): DesignPoint | undefined {
  // Each run is followed by a new choice, so looking at a part of a very long list loses little.
  const some = unsettled.slice(0, 500).map(decoderOf);
  const settles = some.map((point) =>
    Math.min(
      some.filter((other) => isPrefixOf(other, point)).length,
      some.filter((other) => isPrefixOf(point, other)).length,
    ),
  );
  return unsettled[settles.indexOf(Math.max(...settles))];
}

export function screen(problem: Problem, snrs: ReadonlyMap<string, DecoderSnr>): Screening {
  const { limits } = problem.spec;
  const entries = limitEntries(limits);
  const ruledOut = new Map<SearchMetric, Exclusion>();
  const ruleOut = (metric: SearchMetric, bound: number | null): void => {
    const exclusion = ruledOut.get(metric) ?? { metric, count: 0, bound };
    exclusion.count++;
    if (exclusion.bound === null || meetsLimit(metric, bound, exclusion.bound)) exclusion.bound = bound;
    ruledOut.set(metric, exclusion);
  };
  const verdicts = new Map<string, SnrVerdict | undefined>();
  const unsettled: DesignPoint[] = [];
  const open: DesignPoint[] = [];
  for (const point of problem.candidates) {
    const bounds = boundsOf(point, problem);
    const [broken] =
      entries.find(([key, limit]) => key in bounds && !meetsLimit(key, bounds[key], limit)) ?? [];
    if (broken) {
      ruleOut(broken, bounds[broken] as number);
      continue;
    }
    const key = decoderKey(point);
    if (limits.requiredSnrDb !== undefined && !verdicts.has(key)) {
      verdicts.set(key, snrVerdict(decoderOf(point), snrs, limits.requiredSnrDb));
      if (!verdicts.get(key)) unsettled.push(point);
    }
    const verdict = verdicts.get(key);
    if (verdict?.fits === false) ruleOut('requiredSnrDb', verdict.bound);
    else open.push(point);
  }
  return {
    open,
    ruledOut: entries.flatMap(([key]) => ruledOut.get(key) ?? []),
    nextErrorRate: mostTelling(unsettled),
  };
}
