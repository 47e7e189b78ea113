import type { ReactNode } from 'react';
import type { PointSummary } from '#core/api/points';
import { describeArchitecture } from '#core/architectures/index';
import { withoutCase } from '#core/explore/cases';
import { areAlike, CONTESTED, contest, type Margin } from '#core/explore/comparison';
import { competes } from '#core/explore/pareto';
import { metricOf } from '#core/explore/view';
import { describePoint, formatList, formatRatio } from '#core/format';
import { Badge } from '../components/badge';
import { LinkButton } from '../components/button';
import { Notation } from '../components/marks';
import { compareHref } from '../components/points/selection-bar';
import { Notice } from '../components/states';
import { Card } from '../components/surfaces';
import { type Build, formatVerified, verifiedMetrics } from './build';
import {
  asPrinted,
  type FigureColumn,
  FigureTable,
  metricRow,
  PointHead,
  PublishedHead,
} from './figure-table';
import styles from './paper.module.css';

function MarginMark({ margin }: { margin: Margin | undefined }): ReactNode {
  if (!margin?.factor) return null;
  const { factor, met } = margin;
  if (factor === 1) return <Badge tone={met ? 'good' : 'danger'}>equal</Badge>;
  return (
    <Badge tone={met ? 'good' : 'danger'}>
      {met ? `${formatRatio(factor)} better` : `${formatRatio(1 / factor)} worse`}
    </Badge>
  );
}

function Verdict({ margins, builds }: { margins: readonly Margin[]; builds: readonly Build[] }): ReactNode {
  const ours = `our builds of ${formatList(builds.map(({ design }) => design.label))}`;
  const lost = margins
    .filter(({ met, factor }) => !met && factor !== null)
    .map(({ metric }) => withoutCase(metricOf(metric)).label.toLowerCase());
  if (lost.length > 0) {
    return (
      <Notice tone="warning">
        <Notation text={`It does not beat ${ours} on ${formatList(lost)}.`} />
      </Notice>
    );
  }
  if (margins.some(({ met }) => !met)) {
    return (
      <Notice>
        <Notation text={`No verdict yet: this design and ${ours} must all be verified, with every figure.`} />
      </Notice>
    );
  }
  return (
    <Notice tone="good">
      <Notation text={`It beats ${ours} on area, latency and energy at once, at no less throughput.`} />
    </Notice>
  );
}

/** One of our own designs against our builds of one code's designs. The verdict is computed from the stored results. */
export function Challenger({
  label,
  summary,
  builds,
}: {
  label: string;
  summary: PointSummary | null;
  builds: readonly Build[];
}): ReactNode {
  const present = [summary, ...builds.map((build) => build.summary)].filter((one) => one !== null);
  const ours = verifiedMetrics(summary);
  const margins = contest(
    ours,
    areAlike(present) ? builds.map((build) => verifiedMetrics(build.summary)) : [],
  );
  const columns: FigureColumn[] = [
    { key: 'challenger', kind: 'challenger', head: <PointHead label={label} summary={summary} /> },
    { key: 'margin', kind: 'ratio', head: 'against our best' },
    ...builds.map(
      ({ design, summary: built }): FigureColumn => ({
        key: `our ${design.id}`,
        kind: 'ours',
        head: <PointHead label={`our ${design.label}`} summary={built} />,
      }),
    ),
    ...builds.map(
      ({ design }): FigureColumn => ({
        key: design.id,
        kind: 'published',
        head: <PublishedHead label={design.label} />,
      }),
    ),
  ];
  const rows = [...CONTESTED, 'areaEfficiencyGbpsPerMm2' as const, 'requiredSnrDb' as const].map((key) =>
    metricRow(key, [
      formatVerified(summary, key),
      <MarginMark key={key} margin={margins.find(({ metric }) => metric === key)} />,
      ...builds.map((build) => formatVerified(build.summary, key)),
      ...builds.map(({ design }) => asPrinted(design.metrics[key])),
    ]),
  );
  const comparable = present.filter(competes).map(({ id }) => id);
  return (
    <Card
      flush
      title="A smaller decoder of our own"
      description={
        summary && (
          <Notation text={`${describePoint(summary.point)}. ${describeArchitecture(summary.point)}`} />
        )
      }
      actions={
        comparable.length > 1 && (
          <LinkButton small href={compareHref(comparable)}>
            Compare in full
          </LinkButton>
        )
      }
    >
      <div className={styles.inset}>
        <Verdict {...{ margins, builds }} />
      </div>
      <FigureTable label={`${label} against the paper’s designs`} {...{ columns, rows }} />
      <p className={styles.inset}>
        <small>
          The verdict holds among our own builds, which share one cell library and one flow. The published
          figures come from another process and other tools, so they show the scale and settle nothing.
        </small>
      </p>
    </Card>
  );
}
