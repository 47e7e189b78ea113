import Link from 'next/link';
import type { ReactNode } from 'react';
import type { PointDetail } from '#core/api/points';
import { architectureOf, describeArchitecture } from '#core/architectures/index';
import { isVerified, STEP_LABELS } from '#core/evaluation';
import type { PaperDesign } from '#core/published/designs';
import { CodeWarnings } from '../../components/code-warnings';
import { Notation } from '../../components/marks';
import { Notice } from '../../components/states';
import { RerunButton } from './rerun-button';

interface NoticeProps {
  detail: PointDetail;
  design: PaperDesign | undefined;
  refresh: () => Promise<unknown>;
}

/** What a reader must know before trusting the point's figures. */
export function PointNotices({ detail, design, refresh }: NoticeProps): ReactNode {
  const { id, status, step, error, rerunError, stale, point, verification, evaluation } = detail;
  const fpga = evaluation?.fpga;
  const rerun = (label: string, simulate = false): ReactNode => (
    <RerunButton {...{ id, simulate, refresh }}>{label}</RerunButton>
  );
  return (
    <>
      {status === 'failed' && (
        <Notice tone="danger" action={rerun('Retry')}>
          <strong>Failed{step && ` at “${STEP_LABELS[step]}”`}.</strong> {error}
        </Notice>
      )}
      {rerunError && (
        <Notice tone="warning" action={status === 'done' && rerun('Try again')}>
          <strong>The latest run gave less, so this is the earlier result.</strong> {rerunError}
        </Notice>
      )}
      {status === 'cancelled' && (
        <Notice action={rerun('Queue again')}>This point was cancelled before it finished.</Notice>
      )}
      {status === 'done' && !isVerified(verification) && (
        <Notice tone="warning" action={rerun('Simulate it', true)}>
          <strong>Unverified, and so on no front.</strong> {evaluation?.verification.note} Its latency and
          throughput are derived from what its architecture promises.
        </Notice>
      )}
      {status === 'done' && stale && (
        <Notice tone="warning" action={rerun('Re-run')}>
          These figures are from an older version of the flow, and today’s may differ.
        </Notice>
      )}
      {fpga && fpga.routing?.outcome !== 'routed' && (
        <Notice
          tone={fpga.fits && !fpga.routing ? 'neutral' : 'warning'}
          action={fpga.routing?.outcome === 'noRouter' && status === 'done' && rerun('Run again')}
        >
          {fpga.note}
        </Notice>
      )}
      <CodeWarnings ids={[point.code]} />
      {architectureOf(point).caveat && <Notice>{describeArchitecture(point)}</Notice>}
      {design && (
        <Notice tone="published">
          This is our build of the paper’s design <Notation text={design.label} />.{' '}
          <Link href={`/paper#${design.table}`}>See the two row by row</Link>.
        </Notice>
      )}
    </>
  );
}
