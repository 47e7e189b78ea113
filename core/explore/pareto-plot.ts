import type { PointSummary } from '../api/points';
import { formatSetting, metricTitle } from '../format';
import { type Metric, type Metrics, otherCaseOf } from '../metrics';
import type { DesignPoint } from '../parameters';
import { PAPER_DESIGNS, type PublishedDesign, RIVAL_DESIGNS } from '../published/designs';
import { isPlottable, type Scale } from './axis';
import { otherCaseMetrics } from './cases';
import type { Encodings } from './encoding';
import { categoryColour, FAINT, GREY, INK } from './palette';
import { type Constraint, cornersOf, type Front } from './pareto';
import {
  marginEnds,
  type Plot,
  type PlotAxis,
  type PlotPoint,
  resolveAxis,
  type Series,
  SHAPES,
} from './plot';
import { type Locate, paperSeries, rivalSeries } from './published-series';
import { isInDecibels, relativeTo } from './relative';
import { STANDINGS, type Standing, type Study } from './study';
import { metricOf, type View } from './view';

export interface ParetoPlotInput {
  study: Study;
  view: Pick<View, 'x' | 'y' | 'xScale' | 'yScale' | 'constraints' | 'only' | 'selected'> & {
    paper: NonNullable<View['paper']>;
  };
  encodings: Encodings;
  /** The paper's design that each of our builds is of, by point id. */
  builds: ReadonlyMap<string, PublishedDesign>;
  /** When given, every figure is shown relative to point A's. */
  baselineOf?: (point: DesignPoint) => Metrics | undefined;
}

/** Beyond this many points, marks are drawn smaller. */
const CROWD = 600;
/** Beyond this many points, margins and the other case are drawn only on the fronts. */
const MOST_WITH_MARGINS = 100;
/** Up to this many marks of several architectures, or of their front, each is labelled. */
const MOST_LABELLED = 14;

function axisFor(metric: Metric, scale: Scale, relative: boolean): PlotAxis {
  if (!relative) return { label: metricTitle(metric), scale };
  if (isInDecibels(metric)) return { label: `${metric.label} less that of A (dB)`, scale: 'linear' };
  return { label: `${metric.label} relative to A`, scale };
}

/** The boundary of what the points dominate. They come best first in x, so each step runs along x and then y. */
export function staircase(points: readonly PlotPoint[]): PlotPoint[] {
  return points.flatMap(({ x, y }, index) =>
    index === 0
      ? [{ x, y }]
      : [
          { x, y: points[index - 1].y },
          { x, y },
        ],
  );
}

function markStyle(standing: Standing, colourIndex: number, shapeIndex: number, crowded: boolean): Series {
  const base = {
    colour: categoryColour(colourIndex),
    shape: SHAPES[shapeIndex],
    size: crowded ? 2 : 4,
    points: [],
  };
  if (standing === 'front') return { ...base, size: crowded ? 4 : 5.5 };
  if (standing === 'dominated') return { ...base, opacity: 0.6 };
  if (standing === 'unverified') return { ...base, hollow: true };
  return standing === 'failed' ? { ...base, colour: GREY, shape: 'cross' } : { ...base, colour: FAINT };
}

/** A design whose pace varies: its mark, and where its other case falls. */
interface Span {
  mark: PlotPoint;
  other: { x: number; y: number };
  colour: number;
}

/** A line from each mark to a small one for its other case. */
function spanSeries(spans: readonly Span[], axes: readonly Metric[]): Series[] {
  const style = { shape: 'circle', hollow: true, size: 2.6 } as const;
  const cases = new Set(
    axes.filter(({ key }) => otherCaseOf(key)).map(({ averageOf }) => (averageOf ? 'worst case' : 'average')),
  );
  const name = cases.size > 1 ? 'Its other case' : `Its ${[...cases][0]}`;
  const marks = spans.flatMap(({ mark, other, colour }): Series[] => [
    {
      colour: categoryColour(colour),
      line: 'dashed',
      opacity: 0.5,
      guide: true,
      points: [{ x: mark.x, y: mark.y }, other],
    },
    { ...style, colour: categoryColour(colour), points: [{ ...other, id: mark.id }] },
  ]);
  return spans.length > 0 ? [...marks, { ...style, name, colour: GREY, line: 'dashed', points: [] }] : [];
}

/** The standings, colours and shapes that are on the plot. */
interface Drawn {
  standings: Set<Standing>;
  colours: Set<number>;
  shapes: Set<number>;
}

function legendOf({ colour, shape }: Encodings, { standings, colours, shapes }: Drawn): Series[] {
  const entry = (shown: boolean, name: string, style: Partial<Series>): Series[] =>
    shown ? [{ name, colour: GREY, shape: 'circle', size: 4, points: [], ...style }] : [];
  const merged = colour.key === shape.key && colour.labels.length === shape.labels.length;
  return [
    ...colour.labels.flatMap((name, index) =>
      entry(colours.has(index), name, { colour: categoryColour(index), shape: SHAPES[merged ? index : 0] }),
    ),
    ...shape.labels.flatMap((name, index) =>
      entry(!merged && shapes.has(index), name, { shape: SHAPES[index] }),
    ),
    ...entry(standings.has('front'), 'Pareto front', { line: 'solid' }),
    ...entry(standings.has('unverified'), 'Unverified', { hollow: true }),
    ...entry(standings.has('failed'), 'Failed', { shape: 'cross' }),
    ...entry(standings.has('outside'), 'Outside the limits', { colour: FAINT }),
  ];
}

/** A dashed line across the plot for each limit on a metric that it shows. */
export function limitLines(
  plot: Plot,
  { x, y, constraints }: Pick<View, 'x' | 'y' | 'constraints'>,
): Series[] {
  if (!constraints.some(({ metric }) => metric === x || metric === y)) return [];
  const [across, up] = [resolveAxis(plot, 'x').domain, resolveAxis(plot, 'y').domain];
  const ends = ({ min, max }: Constraint): number[] => [min, max].filter((end) => end !== undefined);
  const line = (points: PlotPoint[]): Series => ({
    colour: GREY,
    line: 'dashed',
    guide: true,
    opacity: 0.7,
    points,
  });
  const within =
    ([low, high]: readonly number[]) =>
    (end: number): boolean =>
      end > low && end < high;
  return constraints.flatMap((limit) => [
    ...(limit.metric === x ? ends(limit) : [])
      .filter(within(across))
      .map((end) => line(up.map((y) => ({ x: end, y })))),
    ...(limit.metric === y ? ends(limit) : [])
      .filter(within(up))
      .map((end) => line(across.map((x) => ({ x, y: end })))),
  ]);
}

/** The plot, and how many points with a result it cannot show. */
export function paretoPlot({ study, view, encodings, builds, baselineOf }: ParetoPlotInput): {
  plot: Plot;
  hidden: number;
} {
  const [xMetric, yMetric] = [metricOf(view.x), metricOf(view.y)];
  const architectures = [...new Set(study.points.map(({ point }) => point.architecture))];
  const someVary = study.points.some(({ metrics }) => metrics.averageLatencyCycles !== metrics.latencyCycles);
  // The worst cases of rivals, and of our own search engines, are thousands of times slower than the rest.
  const usualScale = (metric: Metric): Scale =>
    (view.paper === 'rivals' && !isInDecibels(metric)) || (someVary && otherCaseOf(metric.key))
      ? 'log'
      : metric.scale;
  const x = axisFor(xMetric, view.xScale ?? usualScale(xMetric), !!baselineOf);
  const y = axisFor(yMetric, view.yScale ?? usualScale(yMetric), !!baselineOf);
  const locate: Locate = (metrics, baseline) => {
    const across = baselineOf ? relativeTo(xMetric, metrics[view.x], baseline?.[view.x]) : metrics[view.x];
    const up = baselineOf ? relativeTo(yMetric, metrics[view.y], baseline?.[view.y]) : metrics[view.y];
    return isPlottable(across, x.scale) && isPlottable(up, y.scale) ? { x: across, y: up } : undefined;
  };
  const locateOurs = ({ metrics, point }: PointSummary): PlotPoint | undefined =>
    locate(metrics, baselineOf?.(point));

  const groups = new Map<number, Series & { points: PlotPoint[] }>();
  const drawn: Drawn = { standings: new Set(), colours: new Set(), shapes: new Set() };
  const selected = new Set(view.selected);
  const rings: PlotPoint[] = [];
  const ourBuilds = new Map<string, PlotPoint>();
  const spans: Span[] = [];
  let hidden = 0;
  study.points.forEach((summary, index) => {
    const standing = study.standings[index];
    const mark = standing === 'pending' ? undefined : locateOurs(summary);
    if (!mark) {
      if (summary.status === 'done') hidden++;
      return;
    }
    if (selected.has(summary.id)) rings.push({ ...mark });
    mark.id = summary.id;
    const inDetail = standing === 'front' || study.points.length <= MOST_WITH_MARGINS;
    const peers = standing === 'front' ? study.counts.front : study.points.length;
    if (architectures.length > 1 && peers <= MOST_LABELLED)
      mark.label = (['architecture', 'qS'] as const)
        .map((key) => formatSetting(key, summary.point[key]))
        .join(', ');
    if (inDetail) Object.assign(mark, marginEnds(mark, summary.margins?.[view.x], summary.margins?.[view.y]));
    const design = view.paper === 'off' ? undefined : builds.get(summary.id);
    if (design) ourBuilds.set(design.id, Object.assign(mark, { label: `our ${design.label}` }));
    const grey = standing === 'outside' || standing === 'failed';
    const colour = grey ? 0 : encodings.colour.indexOf(summary.point);
    const shape = encodings.shape.indexOf(summary.point);
    const other =
      inDetail &&
      !grey &&
      locate(otherCaseMetrics(summary.metrics, [view.x, view.y]), baselineOf?.(summary.point));
    if (other && (other.x !== mark.x || other.y !== mark.y)) spans.push({ mark, other, colour });
    // The front is drawn last, over the rest.
    const order = -10_000 * STANDINGS.indexOf(standing) + 100 * colour + shape;
    if (!groups.has(order)) {
      groups.set(order, { ...markStyle(standing, colour, shape, study.points.length > CROWD), points: [] });
      drawn.standings.add(standing);
      drawn.shapes.add(shape);
      if (!grey) drawn.colours.add(colour);
    }
    groups.get(order)?.points.push(mark);
  });

  const stairs = ({ points }: Front<PointSummary>): Series => {
    // With more objectives, the staircase follows those of the front's points that are best in the two shown.
    const corners = cornersOf(points, view.x, view.y);
    const [colour, ...others] = new Set(corners.map(({ point }) => encodings.colour.indexOf(point)));
    return {
      colour: others.length === 0 ? categoryColour(colour) : GREY,
      line: 'solid',
      guide: true,
      points: staircase(corners.flatMap((corner) => locateOurs(corner) ?? [])),
    };
  };
  const wanted = ({ table }: PublishedDesign): boolean => !view.only.code || view.only.code.includes(table);
  const paper = paperSeries(view.paper === 'off' ? [] : PAPER_DESIGNS.filter(wanted), ourBuilds, locate);
  const series: Series[] = [
    ...legendOf(encodings, drawn),
    ...paper.ties,
    ...spanSeries(spans, [xMetric, yMetric]),
    ...study.fronts.map(stairs),
    ...[...groups].sort(([a], [b]) => a - b).map(([, group]) => group),
    ...paper.marks,
    ...(view.paper === 'rivals' ? rivalSeries(RIVAL_DESIGNS.filter(wanted), locate) : []),
    { colour: INK, shape: 'circle', hollow: true, size: 9, guide: true, points: rings },
  ];
  return {
    plot: { x, y, series: baselineOf ? series : [...limitLines({ x, y, series }, view), ...series] },
    hidden,
  };
}
