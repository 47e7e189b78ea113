// The search against random sampling and Optuna, on a grid whose every point was really evaluated.
import { availableParallelism } from 'node:os';
import { type DesignPoint, pointKey } from '#core/design-point';
import { nonDominated } from '#core/explore/non-dominated';
import { Random } from '#core/random';
import { fits, Goal } from '#core/search/goal';
import { extremes, hypervolume } from '#core/search/hypervolume';
import { knownSnrs, type Result, resultsOf } from '#core/search/knowledge';
import type { SearchMetric } from '#core/search/quantities';
import { screen } from '#core/search/screening';
import { problemOf, runSearch } from '../harness/search';
import { hasOptuna, runOptuna } from './optuna';
import { quantile, type Report } from './report';
import { evaluateGrid, GRID_VALUES, GRID_WORKLOAD } from './search-grid';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const BUDGET_SHARE = 0.2;
/** The reference point is this share of the true front's extent beyond its worst costs. Far would flatter. */
const REFERENCE_MARGIN = 0.1;

const VARIED = (Object.keys(GRID_VALUES) as (keyof typeof GRID_VALUES)[]).filter(
  (key) => GRID_VALUES[key].length > 1,
);

interface Scenario {
  name: string;
  objectives: SearchMetric[];
  /** Each is limited to its median over the grid. */
  limited: SearchMetric[];
}

const SCENARIOS: Scenario[] = [
  { name: 'area, latency, SNR', objectives: ['areaMm2', 'latencyNs', 'requiredSnrDb'], limited: [] },
  {
    name: 'energy, average throughput, SNR',
    objectives: ['energyPjPerBit', 'averageThroughputGbps', 'requiredSnrDb'],
    limited: [],
  },
  { name: 'area, SNR', objectives: ['areaMm2', 'requiredSnrDb'], limited: [] },
  {
    name: 'area, throughput within limits on SNR and latency',
    objectives: ['areaMm2', 'throughputGbps'],
    limited: ['requiredSnrDb', 'latencyNs'],
  },
];

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function runScenario(
  { name, objectives, limited }: Scenario,
  grid: Map<string, Result>,
  withOptuna: boolean,
  report: Report,
): Promise<void> {
  const all = [...grid.values()];
  const resultOf = (point: DesignPoint): Result => grid.get(pointKey(point)) as Result;
  const limits = Object.fromEntries(
    limited.map((key) => [
      key,
      quantile(
        all.flatMap(({ metrics }) => metrics[key] ?? []),
        0.5,
      ),
    ]),
  );
  const budget = Math.floor(BUDGET_SHARE * all.length);
  const request = { ...GRID_WORKLOAD, parameters: GRID_VALUES, objectives, limits, budget };
  const goal = new Goal(request);
  const costsOf = (results: readonly Result[]): number[][] =>
    results
      .map(({ metrics }) => goal.measured(metrics))
      .filter(fits)
      .map(({ costs }) => costs);
  const fitting = costsOf(all);
  const front = nonDominated(fitting).map((index) => fitting[index]);
  const { best, worst } = extremes(front);
  const reference = worst.map((cost, i) => cost + REFERENCE_MARGIN * (cost - best[i] || 1));
  const whole = hypervolume(front, reference);
  const percent = (results: readonly Result[]): number =>
    (100 * hypervolume(costsOf(results), reference)) / whole;

  const runs = SEEDS.map((seed) => {
    const problem = problemOf({ ...request, seed });
    const { results, snrs, picks } = runSearch(problem, resultOf);
    // Random sampling is spared all that the search rules out.
    const { open } = screen(problem, knownSnrs(problem, { results: [], snrs, tried: [] }));
    const sampled = new Random(seed).shuffled(open).slice(0, budget).map(resultOf);
    const reaching = results.findIndex((_, i) => percent(results.slice(0, i + 1)) >= 95) + 1 || Infinity;
    return { found: percent(results), random: percent(sampled), reaching, picks, snrs, open };
  });
  const random = median(runs.map((one) => one.random));
  const found = median(runs.map((one) => one.found));
  const say = (what: string, value: number, unit: string, target = {}): void =>
    report({ name: `${name}: ${what}`, value, unit, ...target });
  say('true front', front.length, 'points');
  say('hypervolume of the search', found, '%', { atLeast: 95 });
  say('with its worst seed', Math.min(...runs.map((one) => one.found)), '%');
  say('hypervolume of random sampling', random, '%');
  say('lead over random sampling', found - random, 'percentage points', { atLeast: 0.1 });
  const open = new Set(runs[0].open.map(pointKey));
  const rows = all.map(({ point, metrics }) => ({
    values: Object.fromEntries(VARIED.map((key) => [key, point[key]])),
    ...goal.measured(metrics),
    free: !open.has(pointKey(point)),
  }));
  for (const [sampler, bySeed] of Object.entries(
    withOptuna ? await runOptuna({ rows, budget, seeds: SEEDS }) : {},
  )) {
    // What a sampler leaves of its budget, by asking only for repeats, is spent at random.
    const filled = bySeed.map((chosen, i) => {
      const results = chosen.map((row) => all[row]);
      const others = new Random(SEEDS[i]).shuffled(runs[0].open).map(resultOf);
      return [...new Set([...results, ...others])].slice(0, budget);
    });
    say(`hypervolume of Optuna's ${sampler}`, median(filled.map(percent)), '%');
    say(`points that ${sampler} chose itself`, median(bySeed.map(({ length }) => length)), 'points');
  }
  say('evaluations spent', median(runs.map(({ picks }) => picks.length)), 'points', { atMost: budget });
  say('evaluations to reach 95 %', median(runs.map(({ reaching }) => reaching)), 'points', {
    atMost: budget,
  });
  if (limited.includes('requiredSnrDb'))
    say('error-rate runs', median(runs.map(({ snrs }) => snrs.length)), 'runs');
  const checks = runs.flatMap(({ picks }) =>
    picks.flatMap(({ point, predicted }) =>
      objectives.flatMap((key) => {
        const [value, estimate] = [resultOf(point).metrics[key], predicted[key]];
        if (value === null || !estimate || estimate.low === estimate.high) return [];
        return value >= estimate.low && value <= estimate.high;
      }),
    ),
  );
  say('figures within their predicted range', (100 * checks.filter(Boolean).length) / checks.length, '%');
}

export async function run(report: Report): Promise<void> {
  const evaluations = [...(await evaluateGrid(availableParallelism())).values()];
  const grid = new Map(evaluations.flatMap(resultsOf).map((result) => [pointKey(result.point), result]));
  report({
    name: 'Verified points in the grid',
    value: grid.size,
    unit: 'points',
    atLeast: evaluations.length,
  });
  const withOptuna = await hasOptuna();
  if (!withOptuna) console.log('  Optuna: skipped, as python3-optuna is not installed');
  for (const scenario of SCENARIOS) await runScenario(scenario, grid, withOptuna, report);
}
