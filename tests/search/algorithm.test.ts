import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type DesignPoint, pointKey } from '#core/design-point';
import { expectedLatencyCycles } from '#core/latency';
import { SCHEDULES } from '#core/parameters';
import { Random } from '#core/random';
import { GaussianProcess } from '#core/search/gaussian-process';
import { decoderKey, knownSnrs, type Result } from '#core/search/knowledge';
import { nextStep } from '#core/search/next-step';
import { estimatesOf } from '#core/search/prediction';
import { Predictor } from '#core/search/predictor';
import { searchMetricsOf } from '#core/search/quantities';
import { isPrefixOf, screen } from '#core/search/screening';
import { verdictOf } from '#core/search/verdict';
import { loadSchedule } from '#flow/schedule';
import { problemOf, runSearch } from '../../harness/search';
import { testContext } from '../support/flow-context';
import { checkProperty } from '../support/property';
import { madeUpResult, madeUpSnrDb } from './made-up-costs';

const context = testContext();
const UNROLLED = ['programmable', 'wired'];
const SPACE = {
  code: 'bch-31-21',
  parameters: { qMax: '16..256 x2', qS: [16, 64], b: [3, 6], sorterDepth: [0, 2], architecture: UNROLLED },
};
const resultOf = (point: DesignPoint) => madeUpResult(point, 21);
const keysOf = (items: readonly { point: DesignPoint }[]) => items.map(({ point }) => pointKey(point));
const verified = (results: readonly Result[]) =>
  results.map((result) => ({ ...result, status: 'done', verification: { frames: 100, mismatches: 0 } }));

const requests = fc.record({
  objectives: fc.subarray(searchMetricsOf({ technology: 'builtin-7nm' }), { minLength: 1, maxLength: 4 }),
  limits: fc.record(
    {
      requiredSnrDb: fc.constantFrom(5, 6.8, 7.3),
      latencyCycles: fc.constantFrom(4, 10),
      areaMm2: fc.constantFrom(1e-5, 0.004),
      throughputGbps: fc.constantFrom(60, 1e4),
    },
    { requiredKeys: [] },
  ),
  budget: fc.integer({ min: 1, max: 8 }),
  batch: fc.integer({ min: 1, max: 3 }),
  seed: fc.nat(1000),
});

describe('a search', () => {
  it('keeps to its budget, and repeats neither a point nor an error-rate run, even when points fail', () => {
    checkProperty(
      requests,
      (request) => {
        const problem = problemOf({ ...SPACE, ...request });
        const known = new Random(request.seed)
          .shuffled(problem.candidates)
          .slice(0, request.seed % 7)
          .map(resultOf);
        const failing = (point: DesignPoint) =>
          point.mapping === 'speed' && point.b === 3 ? undefined : resultOf(point);
        const { picks, snrs } = runSearch(problem, failing, known);
        const keys = keysOf([...known, ...picks]);
        expect(new Set(keys).size).toBe(keys.length);
        expect(picks.length).toBeLessThanOrEqual(request.budget);
        expect(keys.length).toBeGreaterThan(0);
        const decoders = snrs.map(({ decoder }) => decoderKey(decoder));
        expect(new Set(decoders).size).toBe(decoders.length);
      },
      30,
    );
  });

  it('takes the same step from stored knowledge, in whatever order the results came', () => {
    checkProperty(
      requests,
      (request) => {
        const problem = problemOf({ ...SPACE, ...request });
        const { results, snrs, picks } = runSearch(problem, resultOf);
        expect(runSearch(problem, resultOf).picks).toEqual(picks);
        const knowledge = { results, snrs, tried: picks.map(({ point }) => point) };
        const stored = JSON.parse(JSON.stringify({ ...knowledge, results: results.toReversed() }));
        const longer = problemOf({ ...SPACE, ...request, budget: 20 });
        expect(nextStep(longer, stored)).toEqual(nextStep(longer, knowledge));
      },
      15,
    );
  });

  it('finds the smallest design within limits in a small part of the space, and then ends by itself', () => {
    const problem = problemOf({
      code: 'bch-31-21',
      objectives: ['areaMm2'],
      limits: { requiredSnrDb: 6.75, throughputGbps: 68 },
      budget: 60,
    });
    const { results, ending, picks } = runSearch(problem, resultOf);
    const truth = verdictOf(problem.spec, verified(problem.candidates.map(resultOf)));
    expect(truth.recommended).not.toBeNull();
    expect(verdictOf(problem.spec, verified(results)).recommended).toEqual(truth.recommended);
    expect(ending).toBe('settled');
    expect(picks.length).toBeLessThan(problem.candidates.length / 50);
  });

  it('spends nothing when every candidate is known or faulty', () => {
    const problem = problemOf(SPACE);
    const [faulty, ...others] = problem.candidates;
    const step = nextStep(problem, { results: others.map(resultOf), snrs: [], tried: [], faulty: [faulty] });
    expect(step).toMatchObject({ kind: 'end', ending: 'exhausted' });
  });

  it.each([
    ['is the last one left', { parameters: { ...SPACE.parameters, qMax: 16, qS: 16, b: 3 }, budget: 20 }],
    ['seemed the best', { objectives: ['areaMm2'], budget: 40 }],
  ])('is incomplete when a candidate that %s cannot be evaluated', (_, request) => {
    const problem = problemOf({ ...SPACE, ...request });
    const { picks, ending } = runSearch(problem, resultOf);
    expect(['exhausted', 'settled']).toContain(ending);
    const crashing = (point: DesignPoint) => (point === picks[0].point ? undefined : resultOf(point));
    expect(runSearch(problem, crashing).ending).toBe('incomplete');
  });

  it('finds the best design that is certain to meet the limit on SNR, beside a smaller one that may not', () => {
    const limit = madeUpSnrDb({ qMax: 64, b: 6 }) + 0.005;
    const problem = problemOf({
      ...SPACE,
      parameters: { ...SPACE.parameters, b: 6 },
      objectives: ['areaMm2'],
      limits: { requiredSnrDb: limit },
      budget: 30,
    });
    const estimated = (point: DesignPoint) => ({ ...resultOf(point), margins: { requiredSnrDb: 0.02 } });
    const found = verdictOf(problem.spec, verified(runSearch(problem, estimated).results));
    expect(found).toEqual(verdictOf(problem.spec, verified(problem.candidates.map(estimated))));
    expect(found.front.map(({ point }) => point.qMax)).toEqual([64, 128]);
    expect(found.recommended?.point.qMax).toBe(128);
  });

  it('says when the budget is what ended it', () => {
    const problem = problemOf({ ...SPACE, objectives: ['areaMm2', 'requiredSnrDb'], budget: 2 });
    const { ending, prospects, picks } = runSearch(problem, resultOf);
    expect(ending).toBe('budget');
    expect(prospects.length).toBeGreaterThan(0);
    expect(keysOf(prospects).filter((key) => keysOf(picks).includes(key))).toEqual([]);
  });

  it.each([
    ['latencyCycles', 4, 8, 'exhausted'],
    ['requiredSnrDb', 5, madeUpSnrDb({ qMax: 256, b: 6 }), 'exhausted'],
    ['powerMw', 1, undefined, 'settled'],
  ] as const)('names %s as the limit that fails, with the nearest design', (metric, limit, value, ending) => {
    const problem = problemOf({ ...SPACE, limits: { areaMm2: 1, [metric]: limit }, budget: 30 });
    const run = runSearch(problem, resultOf);
    const least = Math.min(...problem.candidates.map((point) => resultOf(point).metrics[metric] as number));
    expect(run.ending).toBe(ending);
    expect(run.picks.length).toBeLessThanOrEqual(8);
    expect(verdictOf(problem.spec, verified(run.results))).toMatchObject({
      front: [],
      recommended: null,
      nearest: { misses: [{ metric, limit, value: value ?? least, metByOthers: false }] },
    });
  });
});

describe('a search of all four architectures', () => {
  const parameters = { qMax: [64, 96, 256], b: [3, 6], sorterDepth: 0, mapping: 'area' };

  it.each([
    [
      ['areaMm2', 'latencyNs'],
      ['serial', 'wired'],
    ],
    [['averageAreaEfficiencyGbpsPerMm2'], []],
  ])('finds the true front of %s', (objectives, architectures) => {
    const problem = problemOf({
      code: SPACE.code,
      parameters,
      objectives,
      limits: { requiredSnrDb: 6.6 },
      budget: 24,
    });
    const frontOf = (results: readonly Result[]) => verdictOf(problem.spec, verified(results)).front;
    const found = frontOf(runSearch(problem, resultOf).results);
    expect(keysOf(found).sort()).toEqual(keysOf(frontOf(problem.candidates.map(resultOf))).sort());
    expect(found.map(({ point }) => point.architecture)).toEqual(expect.arrayContaining(architectures));
  });

  it("does not let the bitonic sorter's error rate speak for the serial decoder", () => {
    const problem = problemOf({ code: SPACE.code, parameters, limits: { requiredSnrDb: 7 } });
    const snrs = [3, 6].map((b) => ({
      decoder: problem.candidates.find((one) => one.qMax === 256 && one.b === b),
      requiredSnrDb: 8,
    }));
    const { open } = screen(problem, knownSnrs(problem, { results: [], snrs, tried: [] }));
    expect(new Set(open.map(({ architecture }) => architecture))).toEqual(new Set(['serial']));
  });
});

describe('ruling out', () => {
  it('leaves exactly the candidates that meet the limits on cycles and SNR, in few runs', () => {
    checkProperty(
      fc.tuple(fc.double({ min: 6, max: 8, noNaN: true }), fc.integer({ min: 7, max: 30 })),
      ([snr, cycles]) => {
        const parameters = {
          qMax: '8..1024 x2',
          b: [3, 6],
          mapping: 'area',
          sorterDepth: 2,
          architecture: UNROLLED,
        };
        const problem = problemOf({
          ...SPACE,
          parameters,
          limits: { requiredSnrDb: snr, latencyCycles: cycles },
          budget: 1,
        });
        const { snrs } = runSearch(problem, resultOf);
        const { open, ruledOut } = screen(problem, knownSnrs(problem, { results: [], snrs, tried: [] }));
        expect(open).toEqual(
          problem.candidates.filter(
            (point) => madeUpSnrDb(point) <= snr && expectedLatencyCycles(point) <= cycles,
          ),
        );
        expect(open.length + ruledOut.reduce((sum, { count }) => sum + count, 0)).toBe(
          problem.candidates.length,
        );
        // Two chains of eight decoders.
        expect(snrs.length).toBeLessThanOrEqual(8);
      },
      25,
    );
  });

  it('lets an estimate that barely misses speak only for its own decoder', () => {
    const problem = problemOf({ ...SPACE, limits: { requiredSnrDb: 7 } });
    const decoder = problem.candidates.find(({ qMax, b }) => qMax === 256 && b === 6) as DesignPoint;
    const openAt = (requiredSnrDb: number) => {
      const { open } = screen(
        problem,
        knownSnrs(problem, { results: [], snrs: [{ decoder, requiredSnrDb }], tried: [] }),
      );
      return [...new Set(open.filter(({ b }) => b === 6).map(({ qMax }) => qMax))];
    };
    expect(openAt(7.02)).toEqual([16, 32, 64, 128]);
    expect(openAt(7.2)).toEqual([]);
  });

  it('does not rule out a decoder that misses by less than its margin', () => {
    const problem = problemOf({ ...SPACE, limits: { requiredSnrDb: 7 } });
    const decoder = problem.candidates.find(({ qMax, b }) => qMax === 256 && b === 6) as DesignPoint;
    const snrs = [{ decoder, requiredSnrDb: 7.06, marginDb: 0.08 }];
    expect(screen(problem, knownSnrs(problem, { results: [], snrs, tried: [] })).ruledOut).toEqual([]);
  });

  it('calls a schedule a prefix of another only where the real patterns are', async () => {
    const parameters = {
      qMax: [8, 32, 100],
      qS: 4,
      qLut: [0, 8, 32],
      schedule: [...SCHEDULES],
      b: 4,
      architecture: 'programmable',
      mapping: 'area',
    };
    const { candidates } = problemOf({ code: 'bch-7-4', parameters });
    const schedules = await Promise.all(candidates.map((point) => loadSchedule(point, context)));
    const pairs = candidates.flatMap((short, i) =>
      candidates.flatMap((long, j) =>
        i !== j && isPrefixOf(short, long) ? [[schedules[i], schedules[j]]] : [],
      ),
    );
    expect(pairs.length).toBeGreaterThan(15);
    for (const [short, long] of pairs) expect(long.slice(0, short.length)).toEqual(short);
  });
});

describe('the predictor', () => {
  it('learns laws that are not its own, and its ranges narrow and hold', () => {
    const problem = problemOf({ code: 'bch-31-21' });
    const points = new Random(1).shuffled(problem.candidates);
    const judge = (count: number) => {
      const results = points.slice(0, count).map(resultOf);
      const predictor = new Predictor(problem, results, new Map());
      const checks = points.slice(-100).flatMap((point) =>
        (['areaMm2', 'latencyNs', 'powerMw'] as const).map((key) => {
          const { value, low, high } = estimatesOf(predictor.predict(point))[key] ?? {
            value: 0,
            low: 0,
            high: 0,
          };
          const truth = resultOf(point).metrics[key] as number;
          return {
            error: Math.abs(Math.log(value / truth)),
            width: Math.log(high / low),
            held: +(truth >= low && truth <= high),
          };
        }),
      );
      const mean = (key: 'error' | 'width' | 'held') =>
        checks.reduce((sum, check) => sum + check[key], 0) / checks.length;
      return { error: mean('error'), width: mean('width'), held: mean('held') };
    };
    const [before, after] = [judge(0), judge(40)];
    expect(after.error).toBeLessThan(Math.min(0.1, before.error / 3));
    expect(after.width).toBeLessThan(before.width / 3);
    expect(after.held).toBeGreaterThan(0.85);
  });

  it('grows surer of a site that is awaited, without changing its mind', () => {
    const site = (x: number) => ({ group: '', features: [x] });
    const process = GaussianProcess.fit([0, 1].map(site), [0.1, 0.3], { offset: 1, spread: 0.2 });
    const before = process.predict(site(3));
    process.observe(site(3));
    expect(process.predict(site(3)).mean).toBeCloseTo(before.mean, 12);
    expect(process.predict(site(3)).deviation).toBeLessThan(before.deviation / 4);
  });
});

describe('the verdict', () => {
  const [point] = problemOf(SPACE).candidates;
  const design = (areaMm2: number, latencyNs: number | null, change = {}) => {
    const [base] = verified([resultOf(point)]);
    return { ...base, metrics: { ...base.metrics, areaMm2, latencyNs }, ...change };
  };
  const objectives = ['areaMm2', 'latencyNs'] as const;

  it('recommends the best balance, and only among verified designs with every figure', () => {
    const front = [design(1, 100), design(2, 2), design(100, 1)];
    const others = [
      design(3, 3),
      design(0.1, null),
      design(0.1, 0.1, { verification: { frames: 0, mismatches: 0 } }),
      design(0.1, 0.1, { verification: { frames: 9, mismatches: 1 } }),
      design(0.1, 0.1, { status: 'running' }),
    ];
    const verdict = verdictOf({ objectives: [...objectives], limits: {} }, [...others, ...front]);
    expect(verdict).toEqual({ front, recommended: front[1], nearest: null });
  });

  it('takes a limit as inclusive, and tells limits that conflict from one that nothing meets', () => {
    const designs = [design(1, 12), design(5, 10)];
    const judge = (areaMm2: number) =>
      verdictOf({ objectives: [...objectives], limits: { areaMm2, latencyNs: 10 } }, designs);
    expect(judge(5).front).toEqual([designs[1]]);
    expect(judge(2).nearest).toEqual({
      design: designs[0],
      misses: [{ metric: 'latencyNs', limit: 10, value: 12, metByOthers: true }],
    });
  });
});
