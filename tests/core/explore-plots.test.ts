import { describe, expect, test } from 'vitest';
import type { PointSummary } from '#core/api/points';
import { parseDesignPoint } from '#core/design-point';
import { bestFigure, contest } from '#core/explore/comparison';
import { chooseEncodings, encode } from '#core/explore/encoding';
import { blerPlot, framesByEnding } from '#core/explore/evaluation-plots';
import { latexText } from '#core/explore/latex-text';
import { categoryColour } from '#core/explore/palette';
import { areaPerParityTreeUm2 } from '#core/explore/paper-rows';
import {
  applyBrush,
  brushedRanges,
  distinctSegments,
  metricDimension,
  parameterDimension,
} from '#core/explore/parallel';
import { paretoPlot } from '#core/explore/pareto-plot';
import { barsToPgfplots, plotToPgfplots } from '#core/explore/pgfplots';
import { ourBaselines } from '#core/explore/relative';
import { filterPoints, judgePoints, settingsOf, sortPoints, varyingKeys } from '#core/explore/study';
import { defaultAnchor, trendPlot } from '#core/explore/trend';
import { objectivesOf, parseView } from '#core/explore/view';
import { emptyMetrics, type Metrics } from '#core/metrics';
import { PAPER_DESIGNS } from '#core/published/designs';

function summary(
  id: string,
  input: object,
  metrics: Partial<Metrics>,
  rest: Partial<PointSummary> = {},
): PointSummary {
  return {
    id,
    point: parseDesignPoint({ ...input }, { technologies: [{ id: 'other' }] }),
    status: 'done',
    metrics: { ...emptyMetrics(), ...metrics },
    verification: { frames: 1000, mismatches: 0 },
    synthesisOnly: false,
    stale: false,
    step: null,
    error: null,
    ...rest,
  };
}

function plotOf(points: PointSummary[], query = '') {
  const view = parseView(new URLSearchParams(query));
  const settings = settingsOf(points);
  const study = judgePoints(filterPoints(points, settings, view.only), objectivesOf(view), view.constraints);
  const { plot, hidden } = paretoPlot({
    study,
    view: { ...view, paper: view.paper ?? 'off' },
    encodings: chooseEncodings(view, settings),
    builds: new Map(),
    baselineOf: view.relative ? ourBaselines(points) : undefined,
  });
  const marks = plot.series.flatMap(({ points }) => points);
  const stairs = plot.series
    .filter(({ guide, line }) => guide && line === 'solid')
    .map(({ points }) => points.map(({ x, y }) => [x, y]));
  return { study, plot, hidden, stairs, at: (id: string) => marks.find((mark) => mark.id === id) };
}

describe('the Pareto plot', () => {
  const points = [
    summary('fast', { b: 4 }, { latencyNs: 10, areaMm2: 8, throughputGbps: 90, requiredSnrDb: 7 }),
    summary('small', { b: 5 }, { latencyNs: 30, areaMm2: 2, throughputGbps: 50, requiredSnrDb: 7 }),
    summary('strong', { b: 6 }, { latencyNs: 40, areaMm2: 9, throughputGbps: 40, requiredSnrDb: 6 }),
    summary(
      'unverified',
      { b: 7 },
      { latencyNs: 1, areaMm2: 1 },
      { verification: { frames: 0, mismatches: 0 } },
    ),
    summary(
      'broken',
      { b: 8 },
      { latencyNs: 1, areaMm2: 1 },
      { status: 'failed', verification: { frames: 9, mismatches: 1 } },
    ),
  ];

  test('its staircase bounds what the front dominates, whichever way is better', () => {
    expect(plotOf(points).stairs).toEqual([
      [
        [10, 8],
        [30, 8],
        [30, 2],
      ],
    ]);
    expect(plotOf(points, 'x=throughputGbps').stairs).toEqual([
      [
        [90, 8],
        [50, 8],
        [50, 2],
      ],
    ]);
  });

  test('a limit greys points out and a third objective widens the front', () => {
    expect(plotOf(points).study.standings).toEqual(['front', 'front', 'dominated', 'unverified', 'failed']);
    expect(plotOf(points, 'requiredSnrDb=..6.6').study.standings).toEqual([
      'outside',
      'outside',
      'front',
      'outside',
      'failed',
    ]);
    const wider = plotOf(points, 'also=requiredSnrDb');
    expect(wider.study.counts.front).toBe(3);
    expect(wider.stairs).toEqual(plotOf(points).stairs);
  });

  test('it counts the results that it cannot draw', () => {
    expect(plotOf(points, 'x=requiredSnrDb').hidden).toBe(1);
  });

  test('published points are on no front, and a rival has its best and its worst case', () => {
    const { study, at } = plotOf(points, 'paper=rivals');
    expect(study.counts.front).toBe(2);
    expect(at('published:b')).toMatchObject({ x: 40.58, y: 3.7, label: 'B' });
    expect([at('published:orbgrand-lw64')?.x, at('published:orbgrand-lw64:worst')?.x]).toEqual([2.2, 9300]);
    expect(
      plotOf(points, 'paper=rivals&x=energyPjPerBit').at('published:orbgrand-lw64:worst'),
    ).toBeUndefined();
  });

  test('relative to A, each technology has its own baseline and the published A stands in for none', () => {
    const a = PAPER_DESIGNS[0].input;
    const ours = [
      summary('a', a, { latencyNs: 20, areaMm2: 30, requiredSnrDb: 6.5 }),
      summary('b', {}, { latencyNs: 10, areaMm2: 15, requiredSnrDb: 7 }),
      summary('elsewhere', { technology: 'other' }, { latencyNs: 10, areaMm2: 15 }),
    ];
    const { at, hidden } = plotOf(ours, 'relative=1&paper=designs');
    expect(at('b')).toMatchObject({ x: 0.5, y: 0.5 });
    expect(at('published:b')).toMatchObject({ x: 1, y: 3.7 / 5.16 });
    expect([at('elsewhere'), hidden]).toEqual([undefined, 1]);
    expect(plotOf(ours, 'relative=1&x=requiredSnrDb').at('b')?.x).toBe(0.5);
  });

  test('a missing figure sorts last both ways', () => {
    const order = (descending: boolean) =>
      sortPoints(points, { key: 'throughputGbps', descending }).map(({ id }) => id);
    expect(order(false)).toEqual(['strong', 'small', 'fast', 'unverified', 'broken']);
    expect(order(true)).toEqual(['fast', 'small', 'strong', 'unverified', 'broken']);
  });

  test('only a verified point among like ones is the best', () => {
    expect(bestFigure(points, 'areaMm2')).toBe(2);
    expect(bestFigure(points.slice(3), 'areaMm2')).toBeNull();
    expect(bestFigure([...points, summary('other', { n: 32 }, { areaMm2: 1 })], 'areaMm2')).toBeNull();
  });
});

test('more values than colours share them in ranges', () => {
  const points = [2, 3, 4, 5, 6].map((b) => summary(`${b}`, { b }, {}));
  const { labels, indexOf } = encode('b', settingsOf(points), 2);
  expect(labels).toEqual(['B 2 to 4', 'B 5 to 6']);
  expect(points.map(({ point }) => indexOf(point))).toEqual([0, 0, 0, 1, 1]);
});

test.each([
  ['qMax', [64, 128, 256], ['32 64 4', '32 128 4', '32 256 4']],
  ['n', [32, 64], ['32 64 4', '64 64 4']],
] as const)(
  'the trend along %s holds the others, but lets the code, R_min and Q_LUT follow',
  (parameter, xs, ids) => {
    const points = [32, 64].flatMap((n) =>
      [64, 128, 256].flatMap((qMax) =>
        [4, 8].map((b) => summary(`${n} ${qMax} ${b}`, { n, qMax, qS: 32, b, rMin: 0.7 }, { areaMm2: 1 })),
      ),
    );
    const settings = settingsOf(points);
    const held = varyingKeys(settings).filter((key) => key !== parameter);
    const colour = encode(null, settings, 1);
    const [line] = trendPlot({
      points,
      settings,
      parameter,
      metric: 'areaMm2',
      anchor: points[0].point,
      held,
      colour,
      meetsLimits: () => true,
      selected: [],
    }).series;
    expect(line.points.map(({ id }) => id)).toEqual(ids);
    expect(line.points.map(({ x }) => x)).toEqual(xs);
  },
);

test('the trend starts from the longest run', () => {
  const points = [
    summary('alone', { qMax: 64, b: 3 }, {}),
    ...[64, 128].map((qMax) => summary('run', { qMax, qS: 32 }, {})),
  ];
  expect(defaultAnchor(points, 'qMax', varyingKeys(settingsOf(points)))?.id).toBe('run');
});

describe('parallel coordinates', () => {
  const points = Array.from({ length: 2000 }, (_, i) =>
    summary(`${i}`, { b: 4 + (i % 4) }, { areaMm2: i ? 10 ** (i / 1000) : null }),
  );
  const [bits, area] = [parameterDimension(points, 'b', [4, 5, 6, 7]), metricDimension(points, 'areaMm2')];
  const free = { only: {}, constraints: [] };

  test('a brush is the same filter as the panel sets', () => {
    expect(applyBrush(bits, [0.3, 0.7], free).only).toEqual({ b: ['5', '6'] });
    const limited = applyBrush(area, [0, 0.5], free);
    expect(limited.constraints).toEqual([{ metric: 'areaMm2', max: 10 }]);
    expect(brushedRanges(area, limited)[0][1]).toBeCloseTo(0.5);
    expect(applyBrush(area, null, limited)).toEqual(free);
  });

  test('segments are bounded by the levels, not by the points, and skip a missing figure', () => {
    const segments = distinctSegments([...points.keys()], bits, area, 10);
    expect(segments).toHaveLength(4 * 11);
    expect(segments.flat().every(Number.isFinite)).toBe(true);
  });
});

test('a challenger wins only if it beats every other design on everything', () => {
  const figures = (
    areaMm2: number,
    latencyNs: number,
    energyPjPerBit: number | null,
    throughputGbps: number,
  ) => ({ ...emptyMetrics(), areaMm2, latencyNs, energyPjPerBit, throughputGbps });
  const others = [figures(10, 20, 4, 60), figures(12, 30, 3, 70)];
  expect(contest(figures(1, 10, 1, 70), others).map(({ factor, met }) => [factor, met])).toEqual([
    [10, true],
    [2, true],
    [3, true],
    [1, true],
  ]);
  for (const loser of [
    figures(1, 10, 1, 65),
    figures(1, 20, 1, 70),
    figures(1, 10, 3.5, 70),
    figures(1, 10, null, 70),
  ]) {
    expect(contest(loser, others).every(({ met }) => met)).toBe(false);
  }
  expect(contest(figures(1, 10, 1, 70), [...others, emptyMetrics()]).some(({ met }) => met)).toBe(false);
});

test('the published areas of A and B give 2.1 µm² a parity tree', () => {
  expect(areaPerParityTreeUm2(5.16, 3.7)).toBeCloseTo(1.46e6 / (8192 * 83));
});

test('the bars of a long pipeline lose no frame', () => {
  const verification = {
    frames: 0,
    mismatches: 0,
    note: '',
    firstMismatch: null,
    abandoned: 5,
    endedInStage: new Array(101).fill(2),
  };
  const { categories, series } = framesByEnding(verification);
  expect(categories.slice(-2)).toEqual(['Stages 99 to 100', 'Abandoned']);
  expect(series[0].values.reduce((sum, frames) => sum + frames)).toBe(207);
});

describe('pgfplots', () => {
  const hostile = '\\input{/etc/passwd} 100% $x_1^2$ #&~';

  test('names stay text, and the paper’s symbols are set as such', () => {
    expect(latexText(hostile)).toBe(
      '\\textbackslash{}input\\{/etc/passwd\\} 100\\% \\$x\\_1\\textasciicircum{}2\\$ \\#\\&\\textasciitilde{}',
    );
    expect(latexText('Q_max = 2^13, mm², sky130_fd')).toBe(
      'Q$_\\mathrm{max}$ = 2$^{13}$, mm$^2$, sky130\\_fd',
    );
    const colour = categoryColour(0);
    const axis = { label: hostile, scale: 'linear', ticks: [{ value: 1, label: hostile }] } as const;
    const xy = plotToPgfplots({
      x: axis,
      y: axis,
      series: [{ name: hostile, colour, shape: 'star', points: [{ x: 1, y: 1, label: hostile }] }],
    });
    const bars = barsToPgfplots({
      label: hostile,
      categories: [hostile],
      series: [1, 2].map((value) => ({ name: hostile, colour, values: [value] })),
    });
    expect(xy + bars).not.toContain('\\input');
  });

  test('a curve keeps its intervals and its log axis, and a bound is not joined to it', () => {
    const points = [
      { snrDb: 5, bler: 1e-3, low: 8e-4, high: 1.3e-3, averageQueries: 2 },
      { snrDb: 6, bler: 1e-5, low: 0, high: 1e-5, averageQueries: 1 },
    ];
    const text = plotToPgfplots(blerPlot([{ name: 'ours', points }], []));
    expect(text).toContain('ymode=log');
    expect(text).toContain('coordinates {\n  (5,0.001) += (0,0.0003) -= (0,0.0002)\n};');
    expect(text).toMatch(/only marks.*\n {2}\(6,0.00001\)/);
  });
});
