import type { ReactNode } from 'react';
import type { MetricKey, Metrics } from '#core/metrics';
import { PAPER_DESIGNS, type PublishedDesign, RIVAL_DESIGNS } from '#core/published/designs';
import { Notation } from '../components/marks';
import { Card } from '../components/surfaces';
import {
  asPrinted,
  type FigureColumn,
  FigureTable,
  metricRow,
  PAPER_METRICS,
  PublishedHead,
  textRow,
} from './figure-table';
import styles from './paper.module.css';

function bestAndWorst({ metrics, worstCase }: PublishedDesign, key: MetricKey): string {
  const worst = (worstCase as Partial<Metrics> | null)?.[key];
  return worst ? `${asPrinted(metrics[key])} / ${asPrinted(worst)}` : asPrinted(metrics[key]);
}

/** The other authors' decoders in one code's table, beside the paper's own, all as printed. */
export function RivalsTable({ table }: { table: string }): ReactNode {
  const designs = [...PAPER_DESIGNS, ...RIVAL_DESIGNS].filter((design) => design.table === table);
  const columns = designs.map(
    ({ id, label }): FigureColumn => ({ key: id, kind: 'published', head: <PublishedHead label={label} /> }),
  );
  const rows = [
    textRow(
      'Code',
      designs.map(({ codeName }) => codeName),
    ),
    textRow(
      'Technology',
      designs.map(({ technologyNm, supplyV }) => `${technologyNm} nm, ${supplyV} V`),
    ),
    textRow(
      'Result of',
      designs.map(({ resultType }) => (resultType === 'fabricated' ? 'a chip' : resultType)),
    ),
    ...PAPER_METRICS.map((key) =>
      metricRow(
        key,
        designs.map((design) => bestAndWorst(design, key)),
      ),
    ),
    textRow(
      'Area scaled to 20 nm (mm²)',
      designs.map(({ scaledTo20Nm }) => asPrinted(scaledTo20Nm.areaMm2)),
    ),
    textRow(
      'Efficiency at 20 nm (Gb/s/mm²)',
      designs.map(({ scaledTo20Nm }) => asPrinted(scaledTo20Nm.areaEfficiencyGbpsPerMm2)),
    ),
  ];
  return (
    <Card
      flush
      title={`The paper’s table for ${designs[0].codeName}`}
      description="All as printed. Two figures are the best and the worst case. The scaling to 20 nm is the paper’s, and gives only an order of magnitude."
    >
      <FigureTable label={`Published decoders beside ${designs[0].codeName}`} {...{ columns, rows }} />
      <ul className={`${styles.inset} ${styles.notes}`}>
        {designs.map(({ id, label, description, notes }) => (
          <li key={id}>
            <strong>
              <Notation text={label} />:
            </strong>{' '}
            <Notation text={[description, ...notes].join(' ')} />
          </li>
        ))}
      </ul>
    </Card>
  );
}
