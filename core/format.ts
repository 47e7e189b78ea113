import { DEFAULT_ARCHITECTURE } from './architectures/names';
import { WHOLE } from './format-count';
import type { Figures } from './margins';
import { type Metric, type MetricKey, metricByKey } from './metrics';
import {
  BUILTIN_TECHNOLOGY,
  type DesignPoint,
  type Parameter,
  type ParameterKey,
  parameterByKey,
} from './parameters';

export { formatCount } from './format-count';

/** Stands for a figure that was not obtained. */
export const MISSING = '–';

type Figure = number | null | undefined;

function isFigure(value: Figure): value is number {
  return typeof value === 'number' && Number.isFinite(value);
}

/** `1.2e-5`, without trailing zeros. */
export function formatScientific(value: Figure, digits = 3): string {
  if (!isFigure(value)) return MISSING;
  if (value === 0) return '0';
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  return `${Number(mantissa)}e${Number(exponent)}`;
}

/** At least `digits` significant digits. Whole numbers are exact, and very small values are scientific. */
export function formatNumber(value: Figure, digits = 3): string {
  if (!isFigure(value)) return MISSING;
  const size = Math.abs(Number(value.toPrecision(digits)));
  if (size >= 1e12 || (size < 1e-4 && size > 0)) return formatScientific(value, digits);
  if (Number.isInteger(value) || size >= 10 ** (digits - 1)) return WHOLE.format(value + 0);
  return value.toPrecision(digits);
}

/** A metric's value without its unit, and with its margin if one is given: `6.46 ± 0.02`. */
export function formatMetric(key: MetricKey, value: Figure, margin?: number): string {
  if (margin && isFigure(value)) return `${formatMetric(key, value)} ${formatMargin(key, margin)}`;
  return metricByKey(key)?.unit === 'dB' && isFigure(value) ? value.toFixed(2) : formatNumber(value);
}

/** `± 0.02`; empty for a figure without a margin. */
export function formatMargin(key: MetricKey, margin: number | undefined): string {
  return margin ? `± ${formatMetric(key, margin)}` : '';
}

export function formatMetricWithUnit(key: MetricKey, value: Figure, margin?: number): string {
  return isFigure(value) ? `${formatMetric(key, value, margin)} ${metricByKey(key)?.unit}` : MISSING;
}

/** One of a result's figures, with its margin if it has one. */
export function formatFigure({ metrics, margins }: Figures, key: MetricKey): string {
  return formatMetric(key, metrics?.[key], margins?.[key]);
}

/** A label as it stands inside a sentence. An abbreviation keeps its capitals. */
export function inSentence(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}

/** `a, b and c`. */
export function formatList(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** A share of 1 as a percentage. */
export function formatPercent(share: Figure, digits = 3): string {
  return isFigure(share) ? `${formatNumber(Number((100 * share).toPrecision(12)), digits)} %` : MISSING;
}

export function formatRatio(ratio: Figure): string {
  return isFigure(ratio) ? `${formatNumber(ratio)}×` : MISSING;
}

/** In its two largest units: `45 s`, `3 min 20 s`, `2 h 5 min`. */
export function formatDuration(seconds: Figure): string {
  if (!isFigure(seconds)) return MISSING;
  if (seconds < 1) return 'under 1 s';
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  const pair = (total: number, base: number, large: string, small: string): string =>
    `${Math.floor(total / base)} ${large}${total % base ? ` ${total % base} ${small}` : ''}`;
  if (whole < 3600) return pair(whole, 60, 'min', 's');
  const minutes = Math.round(whole / 60);
  return minutes < 24 * 60 ? pair(minutes, 60, 'h', 'min') : pair(Math.round(minutes / 60), 24, 'd', 'h');
}

/** A duration that is only a guess, to the precision that it deserves: `about 20 s`, `about 48 min`. */
export function formatEstimate(seconds: number): string {
  const step = seconds < 60 ? 5 : seconds < 3600 ? 60 : 600;
  return `about ${formatDuration(step * Math.max(1, Math.round(seconds / step)))}`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${formatNumber(bytes / 1000 ** power)} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

/** The names of codes and technologies, by id. */
export type Names = ReadonlyMap<string, string>;

export function formatParameter(key: ParameterKey, value: DesignPoint[ParameterKey], names?: Names): string {
  if (value === null) return 'auto';
  if (typeof value === 'string') return names?.get(value) ?? value;
  if (key === 'targetBler') return formatScientific(value);
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(3)));
}

/** `Q_S 512`; a choice or a name speaks for itself where it can. */
export function formatSetting(key: ParameterKey, value: DesignPoint[ParameterKey], names?: Names): string {
  const text = formatParameter(key, value, names);
  const obvious = ['code', 'technology', 'architecture', 'schedule'].includes(key);
  return obvious ? text : `${parameterByKey(key).symbol} ${text}`;
}

/** A point's short name: its sizes, and the choices that are not the usual ones. */
export function describePoint(point: DesignPoint, names?: Names): string {
  const keys: ParameterKey[] = ['n', 'qMax', 'qS', 'rMin', 'b'];
  if (point.architecture !== DEFAULT_ARCHITECTURE) keys.push('architecture');
  if (point.technology !== BUILTIN_TECHNOLOGY) keys.push('technology');
  return keys.map((key) => formatSetting(key, point[key], names)).join(', ');
}

/** `Patterns per stage, Q_S`, or the label alone where the paper has no symbol for it. */
export function parameterTitle({ label, symbol }: Parameter): string {
  return /^[A-Z](_|$)/.test(symbol) ? `${label}, ${symbol}` : label;
}

/** A metric's unit, or nothing where its label already says it, as `Cells` does. */
export function unitAfterLabel({ label, unit }: Pick<Metric, 'label' | 'unit'>): string {
  return label.toLowerCase().replace(' per ', '/').includes(unit.toLowerCase()) ? '' : unit;
}

/** `Area (mm²)`. */
export function metricTitle(metric: Metric): string {
  return unitAfterLabel(metric) ? `${metric.label} (${metric.unit})` : metric.label;
}
