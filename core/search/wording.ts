// A search's findings in words, for the page and the command line.

import { isFinished } from '../api/common';
import type { PointSummary } from '../api/points';
import type { Search } from '../api/searches';
import { type DesignPoint, isLutAided, usesParameter } from '../design-point';
import {
  formatCount,
  formatList,
  formatMetricWithUnit,
  formatSetting,
  inSentence,
  unitAfterLabel,
} from '../format';
import { obstacleOf } from '../fpga/fit';
import { isCloseCall } from '../margins';
import type { Margins } from '../metrics';
import { SEARCHED_KEYS } from './candidates';
import { isTooCloseToCall } from './knowledge';
import type { Ending } from './next-step';
import { isMinimum, limitEntries, type SearchMetric, searchMetric } from './quantities';
import type { Exclusion } from './screening';
import type { SearchSpec } from './spec';
import type { Miss } from './verdict';

const ENDING_TEXTS: Record<Ending, string> = {
  exhausted: 'Every candidate is evaluated or ruled out.',
  settled: 'No other candidate is predicted to do better.',
  budget: 'The budget is spent, and other candidates may still do better.',
  incomplete: 'Some candidates could not be evaluated, and one of them may do better.',
};

const AT_BEST = "even at the shortest clock period that the technology's cells allow";

const GROUNDS: Partial<Record<SearchMetric, string>> = {
  requiredSnrDb:
    'the error-rate engine found that their decoder, or one that tries more patterns, needs more or has no such figure',
  latencyCycles: 'their cycles follow exactly from their parameters',
  bitsPerCycle: 'their bits a cycle follow exactly from their parameters',
  latencyNs: `their cycles take too long ${AT_BEST}`,
  throughputGbps: `they decode too few bits a cycle, ${AT_BEST}`,
  areaMm2: 'the flip-flops of their memories are too large by themselves',
  areaEfficiencyGbpsPerMm2: `their memories alone are too large ${AT_BEST}`,
  averageLatencyCycles: 'even a clean frame takes more cycles',
  averageLatencyNs: `a clean frame takes too long ${AT_BEST}`,
  averageThroughputGbps: `clean frames give too few bits a cycle, ${AT_BEST}`,
  averageAreaEfficiencyGbpsPerMm2: `their memories alone are too large ${AT_BEST}`,
};

/** The objectives, then the other metrics that have a limit. */
export function shownMetrics({ objectives, limits }: SearchSpec): SearchMetric[] {
  return [...new Set([...objectives, ...limitEntries(limits).map(([key]) => key)])];
}

/** `area, latency and required SNR`. */
export function listMetrics(keys: readonly SearchMetric[]): string {
  const labels = keys.map((key) => inSentence(searchMetric(key).label));
  return formatList(labels);
}

/** By its sizes and architecture, and whatever else differs among the search's candidates. */
export function describeCandidate(point: DesignPoint, { parameters }: SearchSpec): string {
  return SEARCHED_KEYS.filter((key) => {
    if (!usesParameter(point, key)) return false;
    if (key === 'qLut' && !isLutAided(point.schedule)) return false;
    return ['qMax', 'qS', 'b', 'architecture'].includes(key) || (parameters[key]?.length ?? 0) > 1;
  })
    .map((key) => inSentence(formatSetting(key, point[key])))
    .join(', ');
}

/** `Worst-case latency at most 50 ns`. */
export function describeLimit(metric: SearchMetric, limit: number): string {
  const { label, unit } = searchMetric(metric);
  const name = label.replace(' in cycles', '');
  const shownUnit = unitAfterLabel({ label: name, unit });
  return `${name} at ${isMinimum(metric) ? 'least' : 'most'} ${limit} ${shownUnit}`.trim();
}

/** Follows the limit's description. */
export function describeExclusion({ metric, count, bound }: Exclusion): string {
  const best =
    bound === null ? '' : ` None of them can do better than ${formatMetricWithUnit(metric, bound)}.`;
  return `rules out ${formatCount(count, 'candidate')}: ${GROUNDS[metric]}.${best}`;
}

/** `margins` are the nearest design's. */
export function describeMiss({ metric, limit, value, metByOthers }: Miss, margins?: Margins): string {
  const has = value === null ? 'no such figure' : formatMetricWithUnit(metric, value, margins?.[metric]);
  const others = metByOthers
    ? 'The designs that meet it miss another limit.'
    : 'No evaluated design meets it.';
  return `The limit “${describeLimit(metric, limit)}” fails: the nearest design has ${has}. ${others}`;
}

/** For a nearest design that misses no limit. */
export function describeLack(design: PointSummary): string {
  return obstacleOf(design)
    ? 'It was not placed and routed on the device. Its page says why.'
    : 'It lacks a figure for one of the objectives.';
}

/** Why a search has no recommendation. Only one that has evaluated or ruled out everything knows that nothing fits. */
export function describeNoFit({ ending, closeCalls }: Search): string {
  if (closeCalls.length > 0) return 'Too close to call';
  if (ending === 'exhausted') return 'Nothing fits';
  return ending ? 'Nothing found that fits' : 'Nothing fits so far';
}

/** What the margin of the required SNR leaves open about the limit on it, a sentence each. */
export function describeCloseCalls({ spec, recommended, closeCalls, errorRates }: Search): string[] {
  const limit = spec.limits.requiredSnrDb;
  if (limit === undefined) return [];
  const named = `the limit of ${limit} dB`;
  const isDoubtful = !!recommended && isCloseCall(recommended, 'requiredSnrDb', limit);
  const others = closeCalls.filter(({ id }) => id !== recommended?.id).length;
  const untried = errorRates.filter(
    (snr) => isTooCloseToCall(snr, limit) && Number(snr.requiredSnrDb) > limit,
  ).length;
  return [
    isDoubtful &&
      `The recommended design meets ${named} by less than its margin. No evaluated design is certain to meet it.`,
    others > 0 &&
      `Within the margin of ${named}, and so passed over: ${formatCount(others, 'design')} that no other beats.`,
    untried > 0 &&
      `Not ruled out: ${formatCount(untried, 'decoder')} that ${untried === 1 ? 'misses' : 'miss'} ${named} by less than the margin.`,
  ].filter((sentence) => sentence !== false);
}

export function describeProgress({ status, ending, error, trials, spec }: Search): string {
  if (ending) return ENDING_TEXTS[ending];
  if (error) return error;
  if (status === 'cancelled') return 'Stopped. Its results are kept, and it can go on from here.';
  if (status === 'queued') return 'Waiting for a worker.';
  const waiting = trials.filter(({ design }) => !isFinished(design.status));
  if (waiting.length > 0)
    return `Round ${waiting[0].round}: evaluating ${formatCount(waiting.length, 'point')}.`;
  const isScreening = trials.length === 0 && spec.limits.requiredSnrDb !== undefined;
  return isScreening ? 'Finding which decoders meet the limit on SNR.' : 'Choosing the next points.';
}
