// Worst cases and averages, from the pace of a decoder to the plot.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { PointSummary } from '#core/api/points';
import { quantiseMagnitude } from '#core/channel';
import { StableOrder } from '#core/decoders/reliability-order';
import { parseDesignPoint } from '#core/design-point';
import { caseOf, changesToCase } from '#core/explore/cases';
import { chooseEncodings } from '#core/explore/encoding';
import { openingCode } from '#core/explore/opening';
import { paretoPlot } from '#core/explore/pareto-plot';
import { judgePoints, settingsOf } from '#core/explore/study';
import { parseView } from '#core/explore/view';
import { pointsCsv } from '#core/export/csv';
import { pointsLatex } from '#core/export/latex';
import { emptyMetrics } from '#core/metrics';
import { averageCycles, cyclesAfter, paceMetrics, promisedPace } from '#core/pace';
import { insertionNetwork, sortPositions } from '#core/sorter';
import { checkProperty } from '../support/property';

const viewOf = (query: string) => parseView(new URLSearchParams(query));

function built(input: Record<string, unknown>, areaMm2: number): PointSummary {
  const point = parseDesignPoint(input);
  const pace = promisedPace(point);
  const figures = paceMetrics(
    pace,
    { k: 113, periodNs: 1, areaMm2, powerMw: 10 },
    averageCycles(pace, [0.5, 1]),
  );
  return {
    id: `${point.architecture} ${point.code}`,
    point,
    status: 'done',
    metrics: { ...emptyMetrics(), ...figures, areaMm2 },
    margins: {},
    origins: {},
    verification: { frames: 10, mismatches: 0 },
    ...{ synthesisOnly: false, stale: false, step: null, error: null, rerunError: null },
  };
}

const [WIRED, SHARED, SERIAL] = [
  built({ architecture: 'wired' }, 0.1),
  built({ architecture: 'time-shared' }, 0.03),
  built({ architecture: 'serial' }, 0.006),
];

describe('a pace', () => {
  it('gives the cycles of each ending', () => {
    const endings = ({ point }: PointSummary) =>
      [0, 1, 5].map((steps) => Object.values(cyclesAfter(promisedPace(point), steps)));
    expect(endings(WIRED)).toEqual([
      [25, 1],
      [25, 1],
      [25, 1],
    ]);
    expect(endings(SHARED)).toEqual([
      [9, 1],
      [9, 1],
      [13, 5],
    ]);
    expect(endings(SERIAL)).toEqual([
      [130, 130],
      [131, 131],
      [135, 135],
    ]);
  });

  it('gives averages that equal the worst case only where it is fixed', () => {
    expect(WIRED.metrics).toMatchObject({
      latencyNs: 25,
      averageLatencyNs: 25,
      throughputGbps: 113,
      averageThroughputGbps: 113,
    });
    expect(SHARED.metrics).toMatchObject({
      latencyNs: 1032,
      averageLatencyNs: 10,
      throughputGbps: 113 / 1024,
      averageThroughputGbps: 56.5,
    });
    expect(SERIAL.metrics.energyPjPerBit).toBeCloseTo((10 * 131.5) / 113, 12);
  });
});

it('gives each search engine its own usual and largest Q_S', () => {
  expect([SHARED.point.qS, SERIAL.point.qS]).toEqual([8, 1]);
  expect(parseDesignPoint({ architecture: 'serial', sorter: 'pruned', sorterDepth: 3 })).toEqual(
    SERIAL.point,
  );
  expect(() => parseDesignPoint({ architecture: 'serial', qS: 512 })).toThrow(
    /the limit for serial .* is 64. The nearest valid value is 64/,
  );
});

it('keeps equal magnitudes in their order of arrival, in the reference model and in the engine', () => {
  checkProperty(
    fc.array(fc.double({ min: -3, max: 3, noNaN: true }), { minLength: 5, maxLength: 16 }),
    (received) => {
      const magnitudes = Array.from({ length: 16 }, (_, j) =>
        j < received.length ? quantiseMagnitude(received[j], 3) : 3,
      );
      const stable = [...magnitudes.keys()].sort((a, b) => magnitudes[a] - magnitudes[b] || a - b);
      const engine = new StableOrder(16, 3);
      engine.sort(Float64Array.from(received));
      expect([[...sortPositions(insertionNetwork(16), magnitudes)], [...engine.positions]]).toEqual([
        stable,
        stable,
      ]);
    },
  );
});

describe('the explorer', () => {
  const plotOf = (query: string, points = [WIRED, SHARED, SERIAL]) => {
    const view = { ...viewOf(query), paper: 'off' } as const;
    const study = judgePoints(points, [view.x, view.y], []);
    return paretoPlot({
      study,
      view,
      encodings: chooseEncodings(view, settingsOf(points)),
      builds: new Map(),
    }).plot;
  };
  const ties = (query: string) =>
    plotOf(query)
      .series.filter(({ line, guide }) => guide && line === 'dashed')
      .map(({ points }) => points.map(({ x }) => x));

  it('joins the two cases of a design whose latency varies, and says which is which', () => {
    expect(ties('')).toEqual([
      [1032, 10],
      [8322, 131.5],
    ]);
    expect(ties('x=averageLatencyNs')).toEqual([
      [10, 1032],
      [131.5, 8322],
    ]);
    const { x, series } = plotOf('');
    expect(x).toEqual({ label: 'Worst-case latency (ns)', scale: 'log' });
    expect(series.map(({ name }) => name)).toContain('Its average');
    expect(series.flatMap(({ points }) => points.flatMap(({ label }) => label ?? []))).toContain(
      'serial, Q_S 1',
    );
    expect(plotOf('', [WIRED]).x.scale).toBe('linear');
  });

  it('turns axes, columns, order and limits to the other case and back', () => {
    const worst = viewOf('latencyNs=..50&areaMm2=..1&sort=-throughputGbps');
    const average = { ...worst, ...changesToCase(worst, 'average') };
    expect([caseOf(worst), caseOf(average)]).toEqual(['worst', 'average']);
    expect(average).toMatchObject({
      x: 'averageLatencyNs',
      y: 'areaMm2',
      sort: { key: 'averageThroughputGbps' },
    });
    expect(average.constraints.map(({ metric, max }) => [metric, max])).toEqual([
      ['averageLatencyNs', 50],
      ['areaMm2', 1],
    ]);
    expect({ ...average, ...changesToCase(average, 'worst') }).toEqual(worst);
  });

  it('opens on the code with the most architectures, until the view chooses', () => {
    const other = built({ n: 32, qMax: 64 }, 0.01);
    const opening = (query: string) => openingCode([other, other, other, WIRED, SERIAL], viewOf(query));
    expect(['', `selected=${other.id}`, 'allCodes=1', 'sweep=s', 'n=32'].map(opening)).toEqual([
      'bch-127-113',
      'bch-31-21',
      undefined,
      undefined,
      undefined,
    ]);
  });
});

it('exports both cases, after the released columns and under their own names', () => {
  const [header, row] = pointsCsv([SHARED], '')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect(header.slice(header.indexOf('rerunError') + 1, -4)).toEqual([
    'clockGating',
    'averageLatencyCycles',
    'averageLatencyNs',
  ]);
  expect([header[17], row[header.indexOf('averageLatencyNs')]]).toEqual(['latencyCycles', '10']);
  expect(pointsLatex([SHARED], '')).toMatch(/Worst-case latency.* 1,032.*Average latency at 5.75 dB.* 10 /s);
  expect(pointsLatex([WIRED], '')).not.toContain('Average');
});
