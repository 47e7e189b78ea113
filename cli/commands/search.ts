import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from 'commander';
import type { ApiClient } from '#core/api/client';
import { isFinished } from '#core/api/common';
import type { PointSummary } from '#core/api/points';
import type { Search } from '#core/api/searches';
import { caveatsAmong } from '#core/architectures/index';
import { describeConditions } from '#core/conditions';
import { formatCount, formatMetricWithUnit } from '#core/format';
import { InputError, quote } from '#core/input-error';
import { SEARCHED_KEYS } from '#core/search/candidates';
import { SEARCH_METRICS, searchMetric } from '#core/search/quantities';
import {
  describeCandidate,
  describeCloseCalls,
  describeExclusion,
  describeLack,
  describeLimit,
  describeMiss,
  describeProgress,
  shownMetrics,
} from '#core/search/wording';
import { serverClient, serverUrl, Unreachable, urlOption } from '../server-client';

interface SearchFlags {
  code: string;
  name?: string;
  technology?: string;
  targetBler?: string;
  operatingSnr?: string;
  limit?: string[];
  objectives?: string;
  values?: string[];
  budget?: string;
  batch?: string;
  seed?: string;
  wait?: boolean;
  json?: boolean;
  url?: string;
}

const POLL_MS = 500;
/** A search outlives a restart of the server, and so should the wait for it. */
const OUTAGE_LIMIT_MS = 300_000;

function readPairs(flag: string, example: string, pairs: readonly string[] = []): Record<string, string> {
  const entries = pairs.map((pair) => {
    const [, key, value] = /^\s*(\w+)\s*=(.*\S.*)$/.exec(pair) ?? [];
    if (!key) throw new InputError(`${flag} takes the form ${example}, not ${quote(pair)}.`);
    return [key, value];
  });
  const twice = entries.find(([key], i) => entries.findIndex(([other]) => other === key) < i);
  if (twice) throw new InputError(`${flag} names ${twice[0]} twice.`);
  return Object.fromEntries(entries);
}

async function follow(api: ApiClient, started: Search): Promise<Search> {
  let [search, said, answeredAt] = [started, '', Date.now()];
  while (!isFinished(search.status)) {
    const progress = describeProgress(search);
    if (progress !== said) console.error(progress);
    said = progress;
    await sleep(POLL_MS);
    try {
      search = await api('getSearch', { id: search.id });
      answeredAt = Date.now();
    } catch (error) {
      if (!(error instanceof Unreachable) || Date.now() - answeredAt > OUTAGE_LIMIT_MS) throw error;
    }
  }
  return search;
}

function report(search: Search, url: string): string {
  const { spec, ruledOut, front, recommended, nearest, closeCalls, unevaluated } = search;
  const describe = (title: string, { id, point, metrics, margins }: PointSummary): string =>
    [
      `${title}: ${describeCandidate(point, spec)}`,
      shownMetrics(spec)
        .map((key) => {
          const { label, conditions } = searchMetric(key);
          const figure = formatMetricWithUnit(key, metrics[key], margins[key]);
          return `${label} ${figure} ${describeConditions(point, conditions)}`.trim();
        })
        .join('; '),
      ...caveatsAmong([point.architecture]).map(({ text }) => text),
      `${url}/points/${id}`,
    ].join('\n  ');
  const isShownElsewhere = (id: string): boolean =>
    [recommended, ...closeCalls].some((one) => one?.id === id);
  return [
    `${formatCount(search.trialCount, 'point')} tried and ${search.knownCount} known, of ${formatCount(search.candidateCount, 'candidate')}. ${describeProgress(search)}`,
    ...ruledOut.map(
      (one) => `${describeLimit(one.metric, spec.limits[one.metric] as number)} ${describeExclusion(one)}`,
    ),
    ...(recommended ? [describe('Recommended', recommended)] : []),
    ...describeCloseCalls(search),
    ...front.filter(({ id }) => !isShownElsewhere(id)).map((design) => describe('Also on the front', design)),
    ...closeCalls
      .filter(({ id }) => id !== recommended?.id && id !== nearest?.design.id)
      .map((design) => describe('Too close to call', design)),
    ...(nearest?.misses ?? []).map((miss) => describeMiss(miss, nearest?.design.margins)),
    ...(nearest?.misses.length === 0 ? [describeLack(nearest.design)] : []),
    ...(nearest ? [describe('Nearest', nearest.design)] : []),
    ...unevaluated.map(
      ({ design, reason }) => `Could not evaluate: ${describeCandidate(design.point, spec)}\n  ${reason}`,
    ),
  ].join('\n');
}

async function search(flags: SearchFlags): Promise<void> {
  const { limit, values, operatingSnr, wait, json, url: givenUrl, ...options } = flags;
  const body = {
    ...options,
    operatingSnrDb: operatingSnr,
    limits: readPairs('--limit', 'latencyNs=20', limit),
    parameters: readPairs('--values', 'b=4..6', values),
  };
  const url = serverUrl(givenUrl);
  const api = serverClient(url);
  const started = await api('createSearch', { body });
  console.error(`Searching ${formatCount(started.candidateCount, 'candidate')}: ${url}/search/${started.id}`);
  if (!wait) return console.log(json ? JSON.stringify(started) : started.id);

  const ended = await follow(api, started);
  console.log(json ? JSON.stringify(ended) : report(ended, url));
  if (ended.status !== 'done') throw new Error(ended.error ?? 'The search was stopped.');
  if (ended.recommended) return;
  const lost = ended.unevaluated.length;
  const caveat =
    lost > 0 ? ` ${formatCount(lost, 'candidate')} could not be evaluated, and may meet them.` : '';
  throw new Error(`No evaluated design meets the limits.${caveat}`);
}

export function register(program: Command): void {
  program
    .command('search')
    .description('start a search for the best designs within limits, and print its id')
    .requiredOption('--code <id>', 'the code to design for')
    .option('--target-bler <value>', 'the BLER at which the required SNR is read (default: 1e-5)')
    .option('--limit <metric=value...>', `the worst value allowed, of any of ${SEARCH_METRICS.join(', ')}`)
    .option(
      '--objectives <metrics>',
      'one to four of the same, with commas (default: areaMm2,latencyNs,requiredSnrDb; an FPGA has lutCount, and latencyCycles unless it is routed)',
    )
    .option('--values <parameter=list...>', `candidate values, of any of ${SEARCHED_KEYS.join(', ')}`)
    .option('--budget <count>', 'the most points to evaluate (default: 20)')
    .option('--batch <count>', 'points queued in each round (default: 2)')
    .option('--seed <number>', 'the same seed and known results give the same search (default: 1)')
    .option('--technology <id>', 'a cell library or an FPGA (default: the built-in cells)')
    .option('--operating-snr <dB>', 'Eb/N0 at which power is given (default: auto)')
    .option('--name <text>', 'its name in the dashboard')
    .option('--wait', 'show progress, then what it found; exit with 1 if nothing fits')
    .option('--json', 'print the search')
    .addOption(urlOption())
    .action(search);
}
