import { stringify } from 'csv-stringify/browser/esm/sync';
import type { PointSummary } from '../api/points';
import { isVerified, originOf } from '../evaluation';
import { ESTIMATED_METRICS, METRICS } from '../metrics';
import { PARAMETERS } from '../parameters';

type Column = [name: string, read: (summary: PointSummary, title: string) => string | number | null];

const PARAMETER_COLUMNS = PARAMETERS.map(({ key }): Column => [key, ({ point }) => point[key]]);
const METRIC_COLUMNS = METRICS.map(({ key }): Column => [key, ({ metrics }) => metrics[key]]);
/** How many of each the first release had. */
const FIRST = { parameters: 15, metrics: 13 };

/** Programs read these by position, so a new column goes last. */
const COLUMNS: readonly Column[] = [
  ['id', ({ id }) => id],
  ['status', ({ status }) => status],
  ...PARAMETER_COLUMNS.slice(0, FIRST.parameters),
  ...METRIC_COLUMNS.slice(0, FIRST.metrics),
  ['verified', ({ verification }) => String(isVerified(verification))],
  ['frames', ({ verification }) => verification?.frames ?? null],
  ['mismatches', ({ verification }) => verification?.mismatches ?? null],
  ['stale', ({ stale }) => String(stale)],
  ['error', ({ error }) => error],
  ['sweep', (_, title) => title],
  ...ESTIMATED_METRICS.map(
    ({ key, marginColumn }): Column => [marginColumn, ({ margins }) => margins?.[key] ?? null],
  ),
  ...METRICS.filter(({ fromSimulation }) => fromSimulation).map(
    (metric): Column => [
      `${metric.key}Origin`,
      ({ metrics, verification }) => (metrics[metric.key] === null ? null : originOf(metric, verification)),
    ],
  ),
  ['rerunError', ({ rerunError }) => rerunError ?? null],
  ...PARAMETER_COLUMNS.slice(FIRST.parameters),
  ...METRIC_COLUMNS.slice(FIRST.metrics),
];

/** Spreadsheets run text that starts like a formula. A negative number is not text, so it stays as it is. */
function inert(text: string): string {
  return /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
}

/** Null is an empty field, and text stays text in a spreadsheet. */
export function csvText(rows: (string | number | null)[][]): string {
  // Where the separator is a semicolon, an unquoted one would begin a new cell.
  return stringify(rows, { cast: { string: inert }, quoted_match: /[;\t\r]/ });
}

/** One row a point, headed by the keys of the JSON. A figure that was not obtained is an empty field. */
export function pointsCsv(points: readonly PointSummary[], title: string): string {
  const header = COLUMNS.map(([name]) => name);
  const rows = points.map((summary) => COLUMNS.map(([, read]) => read(summary, title)));
  return csvText([header, ...rows]);
}
