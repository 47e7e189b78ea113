import type { PointSummary } from '../api/points';
import { metricTitle } from '../format';
import type { Metric, Metrics } from '../metrics';
import type { DesignPoint } from '../parameters';
import { PAPER_DESIGNS, type PublishedDesign, RIVAL_DESIGNS } from '../published/designs';
import { isPlottable, type Scale } from './axis';
import type { Encodings } from './encoding';
import { categoryColour, FAINT, GREY, INK } from './palette';
import { type Constraint, type Front, paretoFronts } from './pareto';
import { type Plot, type PlotAxis, type PlotPoint, resolveAxis, type Series, SHAPES } from './plot';
import { type Locate, paperSeries, rivalSeries } from './published-series';
import { isInDecibels, relativeTo } from './relative';
import type { Standing, Study } from './study';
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

/** Bottom layer first. */
const LAYERS: readonly Standing[] = ['outside', 'failed', 'unverified', 'dominated', 'front'];

/** Beyond this many points, marks are drawn smaller. */
const CROWD = 600;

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
    size: crowded ? 2 : 3.5,
    points: [],
  };
  if (standing === 'front') return { ...base, size: crowded ? 4 : 5 };
  if (standing === 'dominated') return { ...base, opacity: 0.55 };
  if (standing === 'unverified') return { ...base, hollow: true };
  return standing === 'failed' ? { ...base, colour: GREY, shape: 'cross' } : { ...base, colour: FAINT };
}

function legendOf({ colour, shape }: Encodings, drawn: ReadonlySet<Standing>): Series[] {
  const entry = (name: string, style: Partial<Series>): Series => ({
    name,
    colour: GREY,
    shape: 'circle',
    size: 4,
    points: [],
    ...style,
  });
  const alike = colour.key === shape.key;
  const shapeAt = (index: number): Series['shape'] =>
    alike && colour.labels.length === shape.labels.length ? SHAPES[index] : 'circle';
  return [
    ...colour.labels.map((name, index) =>
      entry(name, { colour: categoryColour(index), shape: shapeAt(index) }),
    ),
    ...(alike && colour.labels.length === shape.labels.length ? [] : shape.labels).map((name, index) =>
      entry(name, { shape: SHAPES[index] }),
    ),
    ...(drawn.has('front') ? [entry('Pareto front', { line: 'solid' })] : []),
    ...(drawn.has('unverified') ? [entry('Unverified', { hollow: true })] : []),
    ...(drawn.has('failed') ? [entry('Failed', { shape: 'cross' })] : []),
    ...(drawn.has('outside') ? [entry('Outside the limits', { colour: FAINT })] : []),
  ];
}

/** A dashed line across the plot for each limit on a metric that it shows. */
function limitLines(plot: Plot, { x, y, constraints }: ParetoPlotInput['view']): Series[] {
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
  // The rivals' worst cases are thousands of times slower than everything else.
  const usualScale = (metric: Metric): Scale =>
    view.paper === 'rivals' && !isInDecibels(metric) ? 'log' : metric.scale;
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
  const drawn = new Set<Standing>();
  const selected = new Set(view.selected);
  const rings: PlotPoint[] = [];
  const ourBuilds = new Map<string, PlotPoint>();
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
    const design = view.paper === 'off' ? undefined : builds.get(summary.id);
    if (design) ourBuilds.set(design.id, Object.assign(mark, { label: `our ${design.label}` }));
    const colour =
      standing === 'outside' || standing === 'failed' ? 0 : encodings.colour.indexOf(summary.point);
    const shape = encodings.shape.indexOf(summary.point);
    const order = 10_000 * LAYERS.indexOf(standing) + 100 * colour + shape;
    if (!groups.has(order))
      groups.set(order, { ...markStyle(standing, colour, shape, study.points.length > CROWD), points: [] });
    groups.get(order)?.points.push(mark);
    drawn.add(standing);
  });

  const stairs = ({ points }: Front<PointSummary>): Series => {
    // With more objectives, the staircase follows those of the front's points that are best in the two shown.
    const corners = paretoFronts(points, [view.x, view.y]).flatMap((front) => front.points);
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
    ...(drawn.size > 0 ? legendOf(encodings, drawn) : []),
    ...paper.ties,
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
