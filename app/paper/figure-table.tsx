import Link from 'next/link';
import type { ReactNode } from 'react';
import type { PointSummary } from '#core/api/points';
import { withoutCase } from '#core/explore/cases';
import { metricOf } from '#core/explore/view';
import { MISSING } from '#core/format';
import type { MetricKey, Origin } from '#core/metrics';
import { Badge } from '../components/badge';
import { Notation, OriginMark } from '../components/marks';
import { MetricName } from '../components/points/metric-name';
import { PointMarks, pointHref } from '../components/points/point-marks';
import { Table } from '../components/table';
import styles from './paper.module.css';

/** The rows of the paper's tables, in its order. */
export const PAPER_METRICS: readonly MetricKey[] = [
  'frequencyMhz',
  'latencyCycles',
  'latencyNs',
  'bitsPerCycle',
  'throughputGbps',
  'areaMm2',
  'areaEfficiencyGbpsPerMm2',
  'powerMw',
  'energyPjPerBit',
];

export interface FigureColumn {
  key: string;
  head: ReactNode;
  kind: 'published' | 'ours' | 'ratio' | 'challenger';
}

export interface FigureRow {
  key: string;
  head: ReactNode;
  /** Of our figures in the row. */
  origin?: Origin;
  /** One for each column. */
  cells: readonly ReactNode[];
}

/** A published figure keeps every digit that was printed. */
export function asPrinted(value: number | null | undefined): string {
  return typeof value === 'number' ? value.toLocaleString('en-US', { maximumFractionDigits: 6 }) : MISSING;
}

/** The paper's designs have one latency, and a table with others says which case it gives. */
export function metricRow(key: MetricKey, cells: readonly ReactNode[]): FigureRow {
  return {
    key,
    origin: metricOf(key).origin,
    head: <MetricName metric={withoutCase(metricOf(key))} />,
    cells,
  };
}

export function textRow(text: string, cells: readonly ReactNode[], origin?: Origin): FigureRow {
  return { key: text, origin, head: <Notation text={text} />, cells };
}

export function PointHead({ label, summary }: { label: string; summary: PointSummary | null }): ReactNode {
  return (
    <span className={styles.head}>
      {summary ? (
        <Link href={pointHref(summary.id)} prefetch={false}>
          <Notation text={label} />
        </Link>
      ) : (
        <Notation text={label} />
      )}
      {summary ? <PointMarks summary={summary} /> : <Badge>not built</Badge>}
    </span>
  );
}

export function PublishedHead({ label, title }: { label: string; title?: string }): ReactNode {
  return (
    <span className={styles.head} title={title}>
      <Notation text={label} />
      <Badge tone="published">published</Badge>
    </span>
  );
}

/** A design in each column and a figure in each row, as in the paper. Published columns have their own colour. */
export function FigureTable({
  label,
  columns,
  rows,
}: {
  label: string;
  columns: readonly FigureColumn[];
  rows: readonly FigureRow[];
}): ReactNode {
  const hasOurs = columns.some(({ kind }) => kind === 'ours');
  return (
    <Table label={label}>
      <thead>
        <tr>
          <td />
          {columns.map(({ key, head, kind }) => (
            <th key={key} scope="col" data-number className={styles[kind]}>
              {head}
            </th>
          ))}
          {hasOurs && <th scope="col">Ours are</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, head, origin, cells }) => (
          <tr key={key}>
            <th scope="row" className={styles.rowHead}>
              {head}
            </th>
            {columns.map((column, index) => (
              <td key={column.key} data-number className={styles[column.kind]}>
                {cells[index]}
              </td>
            ))}
            {hasOurs && <td>{origin && <OriginMark origin={origin} />}</td>}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
