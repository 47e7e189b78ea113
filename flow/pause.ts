import { setTimeout as sleep } from 'node:timers/promises';

const LONGEST_STRETCH_MS = 25;
/** Starting a tool takes dozens of turns of the event loop, so a long stretch is followed by a long pause. */
const PAUSED_SHARE = 0.08;
const LONGEST_PAUSE_MS = 30;

let pausedAt = 0;

/**
 * To be awaited often in a long computation on the main thread. Now and then it gives the thread up, so that
 * other steps can start their tools and a cancellation is noticed.
 */
export async function pause(signal?: AbortSignal): Promise<void> {
  const stretchMs = performance.now() - pausedAt;
  if (stretchMs < LONGEST_STRETCH_MS) return;
  await sleep(Math.min(LONGEST_PAUSE_MS, PAUSED_SHARE * stretchMs));
  signal?.throwIfAborted();
  pausedAt = performance.now();
}
