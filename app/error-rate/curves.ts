// Turns runs and published figures into the curves of the page, and those into its two plots.
import type { ErrorRateRun } from '#core/api/error-rates';
import { runLabel } from '#core/error-rate/run-label';
import { parseRunSpec } from '#core/error-rate/run-spec';
import { categoryColour, GREY, INK } from '#core/explore/palette';
import { type Plot, type Series, type SeriesStyle, SHAPES } from '#core/explore/plot';
import { MAXIMUM_LIKELIHOOD, PAPER_FIGURES, type PublishedPoint } from '#core/published/curves';

export interface CurvePoint extends PublishedPoint {
  low?: number;
  high?: number;
}

export interface Curve {
  id: string;
  /** Tells it from the other curves on the plot. */
  name: string;
  codeName: string;
  style: SeriesStyle;
  points: readonly CurvePoint[];
  published: boolean;
  /** Set on a published curve of the same decoder and code as a run, whose colour it takes. */
  twinId?: string;
}

const MAX_NAME_LENGTH = 28;
const BOUND_STYLE = { shape: 'wedge', hollow: true, size: 4.5 } as const;
const PUBLISHED_STYLE = { shape: 'star', hollow: true, size: 3, opacity: 0.8, line: 'dashed' } as const;
const RUN_SHAPES = SHAPES.filter((shape) => shape !== BOUND_STYLE.shape);

/** No error was seen, so only the top of the interval is known. */
export function isUpperBound({ low }: CurvePoint): boolean {
  return low === 0;
}

/** A code's name, cut so that it cannot crowd the decoder out of a label. */
export function shortName(codeName: string): string {
  const characters = [...codeName];
  return characters.length > MAX_NAME_LENGTH
    ? `${characters.slice(0, MAX_NAME_LENGTH - 1).join('')}…`
    : codeName;
}

function simulatedCurves(runs: readonly ErrorRateRun[]): Curve[] {
  const severalCodes = new Set(runs.map(({ spec }) => spec.code)).size > 1;
  const names = runs.map(
    ({ spec, codeName }) => `${severalCodes ? `${shortName(codeName)}: ` : ''}${runLabel(spec)}`,
  );
  return runs.map(({ id, codeName, points }, i) => {
    const earlier = names.slice(0, i).filter((name) => name === names[i]).length;
    const style = {
      colour: categoryColour(i),
      shape: RUN_SHAPES[i % RUN_SHAPES.length],
      line: 'solid',
    } as const;
    return {
      id,
      name: earlier ? `${names[i]} (${earlier + 1})` : names[i],
      codeName: shortName(codeName),
      style,
      points,
      published: false,
    };
  });
}

function publishedCurves(codes: readonly string[], runs: readonly ErrorRateRun[]): Curve[] {
  const figures = PAPER_FIGURES.filter(({ code }) => codes.includes(code));
  let nextColour = runs.length;
  return figures.flatMap(({ code, title: codeName, curves }) => {
    const named = (label: string): string => `${codes.length > 1 ? `${codeName}: ` : ''}${label} (published)`;
    const found = curves.map(({ id, settings, points }): Curve => {
      const label = runLabel(parseRunSpec(settings));
      const twin = runs.findIndex(({ spec }) => spec.code === code && runLabel(spec) === label);
      const style = { ...PUBLISHED_STYLE, colour: categoryColour(twin < 0 ? nextColour++ : twin) };
      return { id, name: named(label), codeName, style, points, published: true, twinId: runs[twin]?.id };
    });
    if (code !== MAXIMUM_LIKELIHOOD.code) return found;
    const { id, label, points } = MAXIMUM_LIKELIHOOD;
    const style = { colour: INK, shape: 'cross', line: 'dotted' } as const;
    return [...found, { id, name: named(label), codeName, style, points, published: true }];
  });
}

/** The runs' curves, then the published ones of `publishedCodes`. */
export function pageCurves(runs: readonly ErrorRateRun[], publishedCodes: readonly string[]): Curve[] {
  return [...simulatedCurves(runs), ...publishedCurves(publishedCodes, runs)];
}

/** Published curves lie under ours but follow them in the legend, where one entry explains all the twins. */
function plotOf(curves: readonly Curve[], label: string, seriesOf: (curve: Curve) => Series[]): Plot {
  const published = curves.filter((curve) => curve.published);
  const ours = curves
    .filter((curve) => !curve.published)
    .flatMap((curve) =>
      seriesOf(curve).map((one, i) => ({ ...one, name: i === 0 ? curve.name : undefined })),
    );
  const legend = published
    .filter(({ twinId }) => !twinId)
    .map(({ style, name }): Series => ({ ...style, name, points: [] }));
  if (legend.length < published.length) {
    legend.push({ ...PUBLISHED_STYLE, colour: GREY, name: 'Published, in the same colour', points: [] });
  }
  const series = [...published.flatMap(seriesOf), ...ours, ...legend].filter(
    ({ name, points }) => name || points.length > 0,
  );
  return { x: { label: 'Eb/N0 (dB)', scale: 'linear' }, y: { label, scale: 'log' }, series };
}

export function blerPlot(curves: readonly Curve[], chosenBler: number | undefined): Plot {
  const plot = plotOf(curves, 'BLER', ({ id, style, points }) => [
    {
      ...style,
      points: points
        .filter((point) => !isUpperBound(point))
        .map(({ snrDb, bler, low, high }) => ({ id, x: snrDb, y: bler, low, high })),
    },
    {
      ...BOUND_STYLE,
      colour: style.colour,
      points: points.filter(isUpperBound).map(({ snrDb, bler }) => ({ id, x: snrDb, y: bler })),
    },
  ]);
  const points = curves.flatMap((curve) => curve.points);
  const snrsDb = points.map(({ snrDb }) => snrDb);
  const extras: Series[] = [];
  if (points.some(isUpperBound))
    extras.push({ ...BOUND_STYLE, colour: GREY, name: 'Upper bound: no error seen', points: [] });
  if (chosenBler && points.length > 0) {
    const ends = [Math.min(...snrsDb), Math.max(...snrsDb)].map((x) => ({ x, y: chosenBler }));
    extras.push({ colour: GREY, line: 'dotted', guide: true, points: ends });
  }
  return { ...plot, series: [...plot.series, ...extras] };
}

export function queriesPlot(curves: readonly Curve[]): Plot {
  const counted = curves.filter(({ points }) => points.some(({ averageQueries }) => averageQueries !== null));
  // A run with no point yet stays in the legend if its twin is drawn, since it explains that colour.
  const querying = curves.filter((curve) => counted.some((one) => one === curve || one.twinId === curve.id));
  return plotOf(querying, 'Average Q', ({ id, style, points }) => [
    {
      ...style,
      points: points.flatMap(({ snrDb: x, averageQueries: y }) => (y === null ? [] : [{ id, x, y }])),
    },
  ]);
}
