import Link from 'next/link';
import type { ReactNode } from 'react';
import type { PointSummary } from '#core/api/points';
import { isVerified, STEP_LABELS } from '#core/evaluation';
import { competes } from '#core/explore/pareto';
import { describePoint, formatCount, type Names } from '#core/format';
import { obstacleOf } from '#core/fpga/fit';
import { UNGATED_NOTE } from '#core/library-notes';
import type { MetricKey } from '#core/metrics';
import { Badge, StatusBadge } from '../badge';
import { CaveatMark } from '../caveats';
import { Notation } from '../marks';
import styles from './points.module.css';

const OBSTACLES = { tooLarge: 'does not fit', notRouted: 'not routed' };

export function pointHref(id: string): string {
  return `/points/${encodeURIComponent(id)}`;
}

export function PointLink({ summary, names }: { summary: PointSummary; names?: Names }): ReactNode {
  return (
    <Link href={pointHref(summary.id)} prefetch={false}>
      <Notation text={describePoint(summary.point, names)} />
    </Link>
  );
}

/** Goes before a figure whose origin is not the one that its row or column is headed with. */
export function UnusualOrigin({ summary, metric }: { summary: PointSummary; metric: MetricKey }): ReactNode {
  const origin = summary.origins[metric];
  return origin && summary.metrics[metric] !== null && <small>{origin} </small>;
}

function Progress({ status, step, error, verification, live }: PointSummary & { live?: boolean }): ReactNode {
  if (live && status === 'running' && step)
    return <Badge tone="accent">{STEP_LABELS[step].toLowerCase()}…</Badge>;
  if (status === 'failed') {
    return (
      <Badge tone="danger" title={error ?? undefined}>
        {verification?.mismatches ? 'mismatch' : 'failed'}
      </Badge>
    );
  }
  if (status !== 'done') return <StatusBadge status={status} />;
  return verification && isVerified(verification) ? (
    <Badge
      tone="good"
      title={`Agrees with the reference decoder on ${formatCount(verification.frames, 'frame')}`}
    >
      verified
    </Badge>
  ) : (
    <Badge
      tone="warning"
      title="Not simulated, so it is on no front. Its latency and throughput are derived from what its architecture promises."
    >
      unverified
    </Badge>
  );
}

/**
 * How far a point has come, and what to bear in mind about it. `live` says that its step is up to date,
 * and `children` say more of a verified point than that it is verified.
 */
export function PointMarks({
  summary,
  live,
  children,
}: {
  summary: PointSummary;
  live?: boolean;
  children?: ReactNode;
}): ReactNode {
  const obstacle = obstacleOf(summary);
  return (
    <span className={styles.marks}>
      {(competes(summary) && children) || <Progress {...summary} live={live} />}
      {obstacle && (
        <Badge tone="warning" title="Its page says why.">
          {OBSTACLES[obstacle]}
        </Badge>
      )}
      <CaveatMark point={summary.point} />
      {summary.point.clockGating === 'off' && <Badge title={UNGATED_NOTE}>ungated</Badge>}
      {summary.rerunError && (
        <Badge tone="warning" title={`The latest run gave less. ${summary.rerunError}`}>
          earlier result
        </Badge>
      )}
      {summary.stale && (
        <Badge tone="warning" title="From an older version of the flow. Re-run it for today's figures.">
          older flow
        </Badge>
      )}
    </span>
  );
}
