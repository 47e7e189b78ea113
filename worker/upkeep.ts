import { setTimeout as sleep } from 'node:timers/promises';
import { causeOf } from '#server/connections';
import { announceWorker, type WorkerDescription } from '#server/queries/activity';
import { recoverAbandonedJobs } from '#server/queries/job-attempts';
import { wakeSearches } from '#server/queries/search-rounds';
import { dispatch, trimQueueEvents } from '#server/queue';
import { deleteUnusedBlobs } from '#server/store/artifacts';
import { trimCache } from '#server/store/postgres-cache';

/** Repeats `work` until `signal` aborts. A run of failures is reported once. */
async function repeat(
  what: string,
  seconds: number,
  work: () => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  let failing = false;
  while (!signal.aborted) {
    try {
      await work();
      failing = false;
    } catch (error) {
      if (!failing && !signal.aborted) console.error(`Worker: cannot ${what} for now: ${causeOf(error)}`);
      failing = true;
    }
    await sleep(seconds * 1000, undefined, { signal }).catch(() => {});
  }
}

/** The chores that every worker does, so that there is no leader to lose. Each is safe to do twice. */
export function startUpkeep(worker: WorkerDescription, cacheBytes: number, signal: AbortSignal): void {
  const tidy = async (): Promise<void> => {
    await trimCache(cacheBytes);
    await deleteUnusedBlobs();
    await trimQueueEvents();
  };
  repeat('report to the database', 2, () => announceWorker(worker), signal);
  repeat('refill the queue', 2, () => recoverAbandonedJobs().then(wakeSearches).then(dispatch), signal);
  // A tool may be installed under a running worker. One that does not run fails points, not the worker.
  const noteTools = async (): Promise<void> => {
    // Loaded late, so that the worker is ready sooner.
    const { toolVersions } = await import('#flow/tool-versions');
    const { yosys, verilator, compiler } = await toolVersions();
    worker.tools = { yosys, verilator, compiler };
    if (!signal.aborted) await announceWorker(worker);
  };
  repeat('check its tools', 60, noteTools, signal);
  repeat('tidy the store', 60, tidy, signal);
}
