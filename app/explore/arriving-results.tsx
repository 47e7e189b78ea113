import Link from 'next/link';
import type { ReactNode } from 'react';
import { formatCount, formatEstimate } from '#core/format';
import { NoWorkerNotice } from '../components/points/no-worker-notice';
import { PointLink, PointMarks } from '../components/points/point-marks';
import { ProgressBar } from '../components/states';
import { LIVE_MS, unfinishedCount, useActivity } from '../hooks/use-activity';
import { useApi } from '../hooks/use-api';
import styles from './explorer.module.css';

/** What is still being evaluated, for as long as anything is. */
export function ArrivingResults({ sweep }: { sweep: string | null }): ReactNode {
  const activity = useActivity().data;
  const busy = unfinishedCount(activity?.points) > 0;
  const live = { refreshMs: LIVE_MS };
  const own = useApi('getSweep', busy && sweep ? { id: sweep, query: { limit: 0 } } : null, live).data;
  const query = { sweep: sweep ?? undefined, status: 'running', limit: 1 } as const;
  const running = useApi('listPoints', busy ? { query } : null, live).data?.items[0];
  const counts = sweep ? own?.counts : activity?.points;
  const left = unfinishedCount(counts);
  if (!counts || left === 0) return null;
  if (activity?.workers.length === 0) return <NoWorkerNotice />;
  const secondsLeft = (sweep ? own : activity)?.secondsLeft;
  return (
    <section className={styles.arriving} aria-label="Progress">
      <Link href={sweep ? `/sweeps/${encodeURIComponent(sweep)}` : '/sweeps'} prefetch={false}>
        <strong>{formatCount(left, 'point')} to go</strong>
      </Link>
      <ProgressBar
        label="Points evaluated"
        total={counts.done + left}
        parts={[{ tone: 'accent', value: counts.done }]}
      />
      {secondsLeft ? <span>{formatEstimate(secondsLeft)} left</span> : null}
      {running && (
        <span className={styles.running}>
          <PointLink summary={running} /> <PointMarks live summary={running} />
        </span>
      )}
    </section>
  );
}
