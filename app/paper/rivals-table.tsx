import type { ReactNode } from 'react';
import type { PaperBuilds, PointSummary } from '#core/api/points';
import { operatingSnrDb } from '#core/design-point';
import { formatCount, MISSING } from '#core/format';
import { type MetricKey, type Metrics, otherCaseOf } from '#core/metrics';
import { PAPER_DESIGNS, type PublishedDesign, RIVAL_DESIGNS } from '#core/published/designs';
import { Notation } from '../components/marks';
import { Card } from '../components/surfaces';
import { formatVerified } from './build';
import {
  asPrinted,
  type FigureColumn,
  FigureTable,
  metricRow,
  PAPER_METRICS,
  PointHead,
  PublishedHead,
  textRow,
} from './figure-table';
import styles from './paper.module.css';

function bestAndWorst({ metrics, worstCase }: PublishedDesign, key: MetricKey): string {
  const worst = (worstCase as Partial<Metrics> | null)?.[key];
  return worst ? `${asPrinted(metrics[key])} / ${asPrinted(worst)}` : asPrinted(metrics[key]);
}

function averageAndWorst(summary: PointSummary | null, key: MetricKey): string {
  const average = otherCaseOf(key);
  const worst = formatVerified(summary, key);
  return average
    ? `${formatVerified(summary, average)} / ${worst}`
    : key === 'bitsPerCycle'
      ? `${MISSING} / ${worst}`
      : worst;
}

/** The other authors' decoders in one code's table, beside the paper's own, all as printed; then any of ours of their kind. */
export function RivalsTable({ table, ours }: { table: string; ours: PaperBuilds['showcase'] }): ReactNode {
  const designs = [...PAPER_DESIGNS, ...RIVAL_DESIGNS].filter((design) => design.table === table);
  const columns = [
    ...designs.map(
      ({ id, label }): FigureColumn => ({
        key: id,
        kind: 'published',
        head: <PublishedHead label={label} />,
      }),
    ),
    ...ours.map(
      ({ label, point }): FigureColumn => ({
        key: label,
        kind: 'ours',
        head: <PointHead label={`our ${label.toLowerCase()}`} summary={point} />,
      }),
    ),
  ];
  const across = (
    published: (design: PublishedDesign) => string,
    own: (summary: PointSummary | null) => string = () => MISSING,
  ): string[] => [...designs.map(published), ...ours.map(({ point }) => own(point))];
  const rows = [
    textRow(
      'Code',
      across(
        ({ codeName }) => codeName,
        () => designs[0].codeName,
      ),
    ),
    textRow(
      'Technology',
      across(
        ({ technologyNm, supplyV }) => `${technologyNm} nm, ${supplyV} V`,
        () => 'built-in 7 nm',
      ),
    ),
    textRow(
      'Result of',
      across(
        ({ resultType }) => (resultType === 'fabricated' ? 'a chip' : resultType),
        () => 'synthesis',
      ),
    ),
    ...PAPER_METRICS.map((key) =>
      metricRow(
        key,
        across(
          (design) => bestAndWorst(design, key),
          (summary) => averageAndWorst(summary, key),
        ),
      ),
    ),
    textRow(
      'Area scaled to 20 nm (mm²)',
      across(({ scaledTo20Nm }) => asPrinted(scaledTo20Nm.areaMm2)),
    ),
    textRow(
      'Efficiency at 20 nm (Gb/s/mm²)',
      across(({ scaledTo20Nm }) => asPrinted(scaledTo20Nm.areaEfficiencyGbpsPerMm2)),
    ),
  ];
  const [first] = ours.flatMap(({ point }) => point ?? []);
  const ourCases = first
    ? ` Ours are the average at ${operatingSnrDb(first.point)} dB and the worst case, for ${formatCount(first.point.qMax, 'pattern')} at ${first.point.qS} a cycle, on other cells.`
    : '';
  return (
    <Card
      flush
      title={`The paper’s table for ${designs[0].codeName}`}
      description={`Published figures are as printed, and two of them are the best and the worst case. The scaling to 20 nm is the paper’s, and gives only an order of magnitude.${ourCases}`}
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
