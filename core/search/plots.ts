import type { PointSummary } from '../api/points';
import type { Search } from '../api/searches';
import { pointKey } from '../design-point';
import { fitAxis } from '../explore/axis';
import { categoryColour, GREY, INK } from '../explore/palette';
import { competes, cornersOf, meetsConstraints } from '../explore/pareto';
import { limitLines, staircase } from '../explore/pareto-plot';
import { marginEnds, type Plot, type PlotAxis, type PlotPoint, type Series } from '../explore/plot';
import { metricTitle } from '../format';
import { obstacleOf } from '../fpga/fit';
import { constraintsOf, type SearchMetric, searchMetric, suitedTo } from './quantities';
import type { SearchSpec } from './spec';
import { shownMetrics } from './wording';

/** A single objective is shown against a limited metric, or failing that against area or latency. */
export function chartAxes(spec: SearchSpec): [SearchMetric, SearchMetric] {
  const [x, y] = new Set<SearchMetric>([...shownMetrics(spec), ...suitedTo(spec, ['areaMm2', 'latencyNs'])]);
  return [x, y];
}

/** Every design that the answer holds, once. */
export function designsOf({ known, trials, front }: Search): PointSummary[] {
  const all = [...known, ...trials.map(({ design }) => design), ...front];
  return [...new Map(all.map((design) => [design.id, design])).values()];
}

function axisOf(key: SearchMetric, kind = ''): PlotAxis {
  const metric = searchMetric(key);
  return { label: metricTitle(metric) + kind, scale: metric.scale };
}

/** A design's mark has its id, and a prediction's its `pointKey`. */
export function tradeOffPlot(search: Search): Plot {
  const { spec, front, recommended, nearest, prospects } = search;
  const [x, y] = chartAxes(spec);
  const constraints = constraintsOf(spec);
  const marks = (designs: readonly PointSummary[]): PlotPoint[] =>
    designs.map(({ id, metrics, margins }) => {
      const mark = { id, x: metrics[x] ?? Number.NaN, y: metrics[y] ?? Number.NaN };
      return { ...mark, ...marginEnds(mark, margins?.[x], margins?.[y]) };
    });
  const onFront = new Set(front.map(({ id }) => id));
  const others = designsOf(search).filter((design) => competes(design) && !onFront.has(design.id));
  const isWithin = (design: PointSummary): boolean =>
    meetsConstraints(design.metrics, constraints) && !obstacleOf(design);
  const chosen = recommended ?? nearest?.design;
  const colour = categoryColour(0);
  const predictions = prospects.map(({ point, predicted }) => ({
    id: pointKey(point),
    x: predicted[x]?.value ?? Number.NaN,
    y: predicted[y]?.value ?? Number.NaN,
  }));
  const corners = cornersOf(front, x, y);
  const series: Series[] = [
    { colour, line: 'solid', guide: true, points: staircase(marks(corners)) },
    { name: 'Front', colour, shape: 'circle', size: 5, points: marks(front) },
    { name: 'Beaten', colour, shape: 'square', opacity: 0.55, points: marks(others.filter(isWithin)) },
    {
      name: 'Misses a limit',
      colour: GREY,
      shape: 'triangle',
      points: marks(others.filter((one) => !isWithin(one))),
    },
    { name: 'Predicted', colour: categoryColour(1), shape: 'diamond', hollow: true, points: predictions },
    {
      name: recommended ? 'Recommended' : 'Nearest',
      colour: INK,
      shape: 'circle',
      hollow: true,
      size: 8,
      points: marks(chosen ? [chosen] : []),
    },
  ];
  const plot = { x: axisOf(x), y: axisOf(y), series: series.filter(({ points }) => points.length > 0) };
  return { ...plot, series: [...limitLines(plot, { x, y, constraints }), ...plot.series] };
}

export function accuracyPlot({ trials }: Search, key: SearchMetric): Plot {
  const points = trials.flatMap(({ design, predicted }): PlotPoint[] => {
    const [x, estimate] = [design.metrics[key], predicted[key]];
    if (x === null || !estimate || !competes(design)) return [];
    return [{ id: design.id, x, y: estimate.value, low: estimate.low, high: estimate.high }];
  });
  const ends = points.flatMap(({ x, low, high }) => [x, low, high]);
  const { domain } = fitAxis(ends, searchMetric(key).scale);
  const diagonal = domain.map((x) => ({ x, y: x }));
  return {
    x: { ...axisOf(key, ', evaluated'), domain },
    y: { ...axisOf(key, ', predicted'), domain },
    series: [
      { name: 'Exactly right', colour: GREY, line: 'dashed', guide: true, points: diagonal },
      { name: 'Prediction', colour: categoryColour(1), shape: 'diamond', hollow: true, points },
    ],
  };
}
