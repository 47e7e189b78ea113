// All that the explorer shows is a function of its points and this view, which lives in the URL.
import { METRICS, type MetricKey } from '../metrics';
import { PARAMETERS, type ParameterKey } from '../parameters';
import type { Range, Scale } from './axis';
import type { Constraint } from './pareto';

export { metricOf } from '../metrics';

export const PAPER_MODES = ['off', 'designs', 'rivals'] as const;
export const ROW_MODES = ['all', 'feasible', 'front', 'selected'] as const;

export type SortKey = MetricKey | ParameterKey;

export interface Sort {
  key: SortKey;
  descending: boolean;
}

/** Where a field is null, the explorer chooses from the points. */
export interface View {
  sweep: string | null;
  /** The values to keep, as text, of the parameters that are filtered. */
  only: Partial<Record<ParameterKey, string[]>>;
  /** Set once the user has asked for every code at once. */
  allCodes: boolean;
  constraints: Constraint[];
  x: MetricKey;
  y: MetricKey;
  xScale: Scale | null;
  yScale: Scale | null;
  /** Objectives beside x and y. */
  also: MetricKey[];
  colour: ParameterKey | 'none' | null;
  shape: ParameterKey | 'none' | null;
  paper: (typeof PAPER_MODES)[number] | null;
  relative: boolean;
  zoom: { x: Range; y: Range } | null;
  /** The table's columns and the parallel axes, beside the objectives and the limited metrics. */
  metrics: MetricKey[];
  trendParameter: ParameterKey | null;
  trendMetric: MetricKey | null;
  /** The point whose other parameters the trend holds. */
  hold: string | null;
  rows: (typeof ROW_MODES)[number];
  sort: Sort | null;
  selected: string[];
}

export const METRIC_KEYS = METRICS.map(({ key }) => key);
export const PARAMETER_KEYS = PARAMETERS.map(({ key }) => key);

export const USUAL_METRICS: MetricKey[] = [
  'areaMm2',
  'latencyNs',
  'throughputGbps',
  'energyPjPerBit',
  'requiredSnrDb',
];

export function objectivesOf({ x, y, also }: Pick<View, 'x' | 'y' | 'also'>): MetricKey[] {
  return [...new Set([x, y, ...also])];
}

function oneOf<T extends string>(text: string | null | undefined, choices: readonly T[]): T | null {
  return choices.find((choice) => choice === text) ?? null;
}

export function parseList(text: string | null): string[] {
  return [...new Set(text?.split(',').filter(Boolean))];
}

function parseMetricList(text: string | null): MetricKey[] {
  return parseList(text).flatMap((key) => oneOf(key, METRIC_KEYS) ?? []);
}

/** `1..50`, `..50` or `1..`. */
function parseConstraint(metric: MetricKey, text: string | null): Constraint[] {
  const [min, max] = (text?.split('..') ?? []).map((end) =>
    end && Number.isFinite(Number(end)) ? Number(end) : undefined,
  );
  return min === undefined && max === undefined ? [] : [{ metric, min, max }];
}

function parseZoom(text: string | null): View['zoom'] {
  const ends = text?.split(',').map(Number) ?? [];
  const [left, right, bottom, top] = ends;
  return ends.every(Number.isFinite) && left < right && bottom < top
    ? { x: [left, right], y: [bottom, top] }
    : null;
}

/** Whatever is missing or makes no sense takes its default, so that an old or mangled link still opens. */
export function parseView(query: URLSearchParams): View {
  const choice = <T extends string>(name: string, choices: readonly T[]): T | null =>
    oneOf(query.get(name), choices);
  const sortKey = oneOf(query.get('sort')?.replace(/^-/, ''), [...METRIC_KEYS, ...PARAMETER_KEYS]);
  const filters = PARAMETER_KEYS.map((key) => [key, parseList(query.get(key))] as const);
  return {
    sweep: query.get('sweep') || null,
    only: Object.fromEntries(filters.filter(([, values]) => values.length > 0)),
    allCodes: query.get('allCodes') === '1',
    constraints: METRIC_KEYS.flatMap((key) => parseConstraint(key, query.get(key))),
    x: choice('x', METRIC_KEYS) ?? 'latencyNs',
    y: choice('y', METRIC_KEYS) ?? 'areaMm2',
    xScale: choice('xScale', ['linear', 'log']),
    yScale: choice('yScale', ['linear', 'log']),
    also: parseMetricList(query.get('also')),
    colour: choice('colour', [...PARAMETER_KEYS, 'none']),
    shape: choice('shape', [...PARAMETER_KEYS, 'none']),
    paper: choice('paper', PAPER_MODES),
    relative: query.get('relative') === '1',
    zoom: parseZoom(query.get('zoom')),
    metrics: query.has('metrics') ? parseMetricList(query.get('metrics')) : USUAL_METRICS,
    trendParameter: choice('trendParameter', PARAMETER_KEYS),
    trendMetric: choice('trendMetric', METRIC_KEYS),
    hold: query.get('hold') || null,
    rows: choice('rows', ROW_MODES) ?? 'all',
    sort: sortKey && { key: sortKey, descending: query.get('sort') !== sortKey },
    selected: parseList(query.get('selected')),
  };
}

function viewFields({
  only,
  constraints,
  zoom,
  sort,
  relative,
  allCodes,
  ...plain
}: View): Record<string, string | null> {
  const limit = (key: MetricKey): string | null => {
    const found = constraints.find(({ metric }) => metric === key);
    return found ? `${found.min ?? ''}..${found.max ?? ''}` : null;
  };
  return {
    ...Object.fromEntries(
      Object.entries(plain).map(([name, value]) => [name, value === null ? null : String(value)]),
    ),
    ...Object.fromEntries(PARAMETER_KEYS.map((key) => [key, only[key]?.join(',') || null])),
    ...Object.fromEntries(METRIC_KEYS.map((key) => [key, limit(key)])),
    allCodes: allCodes ? '1' : null,
    relative: relative ? '1' : null,
    zoom: zoom && [...zoom.x, ...zoom.y].map((end) => Number(end.toPrecision(6))).join(','),
    sort: sort && `${sort.descending ? '-' : ''}${sort.key}`,
  };
}

const DEFAULT_FIELDS = viewFields(parseView(new URLSearchParams()));

/** Every name of the query with its value, or null where the default needs none. */
export function viewToQuery(view: View): Record<string, string | null> {
  const fields = Object.entries(viewFields(view));
  return Object.fromEntries(
    fields.map(([name, value]) => [name, value === DEFAULT_FIELDS[name] ? null : value]),
  );
}

/** The constraints with this metric's limits replaced; with neither limit it is free again. */
export function withConstraint(constraints: readonly Constraint[], changed: Constraint): Constraint[] {
  const others = constraints.filter(({ metric }) => metric !== changed.metric);
  return changed.min === undefined && changed.max === undefined ? others : [...others, changed];
}
