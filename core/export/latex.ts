import type { PointSummary } from '../api/points';
import { caveatsAmong } from '../architectures/index';
import { DEFAULT_ARCHITECTURE } from '../architectures/names';
import { builtinCode } from '../codes/catalogue';
import { describeConditions, differingConditions } from '../conditions';
import { operatingSnrDb } from '../design-point';
import { originOf } from '../evaluation';
import { repeatsWorstCase } from '../explore/cases';
import { latexParagraph, latexText } from '../explore/latex-text';
import { competes } from '../explore/pareto';
import { formatFigure, formatParameter } from '../format';
import { METRICS, type Metric } from '../metrics';
import { type DesignPoint, PARAMETERS, type ParameterKey } from '../parameters';

/** As many as fit across a page; further designs go into further tables. */
const DESIGNS_PER_TABLE = 6;

/** Those that the paper's tables give. Any other is shown where the designs differ in it. */
const ALWAYS_SHOWN: readonly ParameterKey[] = [
  'n',
  'qMax',
  'qS',
  'rMin',
  'b',
  'schedule',
  'code',
  'technology',
];

const ORIGIN_NOTE = '* Derived. The other figures are measured on the generated RTL.';

function row(cells: readonly string[]): string {
  return `${cells.map(latexText).join(' & ')} \\\\`;
}

function namesItsUnit(label: string, unit: string): boolean {
  return label.toLowerCase().includes(unit.toLowerCase().replace('/', ' per '));
}

/** The automatic operating SNR depends on the code, so the table gives its value. */
function settingOf(key: ParameterKey, point: DesignPoint): DesignPoint[ParameterKey] {
  return key === 'operatingSnrDb' ? operatingSnrDb(point) : point[key];
}

function parameterText(key: ParameterKey, point: DesignPoint): string {
  const code = key === 'code' ? builtinCode(point.code) : undefined;
  return code?.name ?? formatParameter(key, settingOf(key, point));
}

/** The heading states the conditions where the designs share them. Where they differ, they have a row of their own. */
function figureRow(metric: Metric, designs: readonly PointSummary[]): string {
  const { key, label, unit, origin, conditions } = metric;
  const workloads = designs.map(({ point }) => point);
  const isShared = workloads.length > 0 && differingConditions(workloads, conditions).length === 0;
  const heading = [
    label,
    isShared ? describeConditions(workloads[0], conditions) : '',
    namesItsUnit(label, unit) ? '' : `[${unit}]`,
  ];
  const cell = (design: PointSummary): string =>
    formatFigure(design, key) + (originOf(metric, design.verification) === origin ? '' : '*');
  return row([
    `${heading.filter(Boolean).join(' ')}${origin === 'derived' ? '*' : ''}`,
    ...designs.map(cell),
  ]);
}

function verdict(summary: PointSummary): string {
  if (summary.status !== 'done') return summary.status;
  return `${competes(summary) ? 'yes' : 'no'}${summary.stale ? ' (older flow)' : ''}`;
}

/** Booktabs tables in the paper's form: a column for each design, and a row for each parameter and figure. */
export function pointsLatex(points: readonly PointSummary[], title: string): string {
  const architectures = points.map(({ point }) => point.architecture);
  const allDefault = architectures.every((name) => name === DEFAULT_ARCHITECTURE);
  const shown = [...ALWAYS_SHOWN, ...(allDefault ? [] : ['architecture'])];
  const notes = [ORIGIN_NOTE, ...caveatsAmong(architectures).map(({ text }) => latexText(text))];
  const parameters = PARAMETERS.filter(
    ({ key }) =>
      shown.includes(key) ||
      points.some(({ point }) => settingOf(key, point) !== settingOf(key, points[0].point)),
  );
  const figures = METRICS.filter((metric) =>
    points.some(({ metrics }) => metrics[metric.key] !== null && !repeatsWorstCase(metric, metrics)),
  );
  const tableCount = Math.max(1, Math.ceil(points.length / DESIGNS_PER_TABLE));
  const tables = Array.from({ length: tableCount }, (_, index) => {
    const first = index * DESIGNS_PER_TABLE;
    const designs = points.slice(first, first + DESIGNS_PER_TABLE);
    return [
      '\\begin{table*}',
      '\\centering\\small',
      `\\caption{${latexParagraph(title)}${tableCount > 1 ? ` (${index + 1} of ${tableCount})` : ''}}`,
      `\\begin{tabular}{l${'r'.repeat(designs.length)}}`,
      '\\toprule',
      row(['Design', ...designs.map((_, i) => String(first + i + 1))]),
      '\\midrule',
      ...parameters.map(({ key, symbol }) =>
        row([symbol, ...designs.map(({ point }) => parameterText(key, point))]),
      ),
      '\\midrule',
      ...figures.map((metric) => figureRow(metric, designs)),
      row(['RTL verified', ...designs.map(verdict)]),
      '\\bottomrule',
      ...notes.map((note) => `\\multicolumn{${designs.length + 1}}{l}{\\footnotesize ${note}} \\\\`),
      '\\end{tabular}',
      '\\end{table*}',
      // LaTeX holds only so many floats at once.
      ...(index % 10 === 9 ? ['\\clearpage'] : []),
    ].join('\n');
  });
  return `% Written by ORBGRAND Explorer. Needs the booktabs package.\n${tables.join('\n\n')}\n`;
}
