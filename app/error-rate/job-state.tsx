import type { ReactNode } from 'react';
import type { Job } from '#core/api/jobs';
import { NoWorkerNotice } from '../components/points/no-worker-notice';
import { Loading, Notice } from '../components/states';

/** A short job that is waiting, running or has failed; nothing once it is done. */
export function JobState({ job, doing }: { job: Job | undefined; doing: string }): ReactNode {
  if (!job || job.status === 'done') return null;
  if (job.status === 'failed') return <Notice tone="danger">{job.error}</Notice>;
  if (job.status === 'cancelled') return <Notice>It was cancelled.</Notice>;
  return (
    <>
      {job.status === 'queued' && <NoWorkerNotice />}
      <Loading label={job.status === 'queued' ? 'Waiting for a worker' : doing} />
    </>
  );
}
