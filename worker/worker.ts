import { once } from 'node:events';
import { hostname } from 'node:os';
import { machineCapacity } from '#server/capacity';
import { causeOf, isOutage } from '#server/connections';
import { newId } from '#server/database';
import { LANES } from '#server/job-kinds';
import { announceWorker, retireWorker } from '#server/queries/activity';
import { type Attempt, claimJob, finishJob, hasQueuedJobs, renewLease } from '#server/queries/job-attempts';
import { appendLog } from '#server/queries/logs';
import { consumeQueue } from '#server/queue';
import { readSettings } from '#server/settings';
import { removeAbandonedScratch } from './runner';
import { RunnerPool } from './runner-pool';
import { startUpkeep } from './upkeep';

const LEASE_RENEWAL_MS = 1000;

/** Holds a job's lease while a runner does it, and stops the runner when the job is no longer ours. */
async function supervise(
  job: Attempt,
  cores: number,
  runners: RunnerPool,
  stopping: AbortSignal,
): Promise<void> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  stopping.addEventListener('abort', abort);
  const renewal = setInterval(
    () =>
      renewLease(job).then(
        (held) => held || abort(),
        () => {},
      ),
    LEASE_RENEWAL_MS,
  );
  try {
    const cause = stopping.aborted
      ? undefined
      : await runners.run(job, cores, controller.signal).catch(causeOf);
    // A job that has stored its outcome is not touched by either of these.
    if (stopping.aborted) await finishJob(job, { status: 'queued' });
    else if (cause && !controller.signal.aborted && !isOutage(new Error(cause))) {
      await appendLog(job.id, [cause]);
      await finishJob(job, { status: 'failed', error: cause });
    }
  } finally {
    clearInterval(renewal);
    stopping.removeEventListener('abort', abort);
  }
}

/** Takes jobs until `stopping` aborts, then hands back those in hand for another worker to take. */
export async function runWorker(stopping: AbortSignal, onReady: (summary: string) => void): Promise<void> {
  const settings = readSettings();
  const capacity = machineCapacity(settings);
  const worker = { id: newId(), host: hostname(), ...capacity, tools: {} };
  const runners = new RunnerPool();
  const inHand = new Set<Promise<void>>();

  async function attempt(jobId: string): Promise<void> {
    const job = stopping.aborted ? null : await claimJob(jobId, worker.id);
    if (!job) return;
    // A point that has the machine to itself may use all of it.
    const sharers = job.kind !== 'point' ? 1 : (await hasQueuedJobs()) ? capacity.slots : inHand.size;
    await supervise(job, Math.max(1, Math.floor(capacity.cores / sharers)), runners, stopping);
  }

  function take(jobId: string): Promise<void> {
    const work = attempt(jobId).finally(() => inHand.delete(work));
    inHand.add(work);
    return work;
  }

  removeAbandonedScratch();
  const consumers = await Promise.all(
    LANES.map((lane) => consumeQueue(lane, lane === 'points' ? capacity.slots : 1, take)),
  );
  await announceWorker(worker);
  startUpkeep(worker, settings.cacheBytes, stopping);
  onReady(`Worker ready on ${worker.host}: ${capacity.cores} cores, ${capacity.slots} points at once.`);

  if (!stopping.aborted) await once(stopping, 'abort');
  await Promise.allSettled([...inHand, ...consumers.map((consumer) => consumer.close())]);
  await runners.close();
  await retireWorker(worker.id).catch(() => {});
}
