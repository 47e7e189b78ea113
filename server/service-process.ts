import { causeOf } from './connections';

export type ServiceReport = { ready: string } | { failed: string };

/** Past this, whatever is left undone is recovered as after a crash. */
const STOP_LIMIT_MS = 8000;

/** The body of a process that the launcher started. It stops on a signal, or when the launcher has gone. */
export async function runService(
  serve: (stopping: AbortSignal, onReady: (summary: string) => void) => Promise<void>,
): Promise<never> {
  const controller = new AbortController();
  const stop = (): void => {
    controller.abort();
    setTimeout(() => process.exit(1), STOP_LIMIT_MS);
  };
  for (const event of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(event, stop);
  // The terminal may be gone with the launcher.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  if (!process.connected) stop();
  const report = (message: ServiceReport): Promise<unknown> =>
    new Promise((resolve) => process.send?.(message, resolve));
  try {
    await serve(controller.signal, (summary) => report({ ready: summary }));
    process.exit(0);
  } catch (error) {
    await report({ failed: causeOf(error) });
    process.exit(1);
  }
}
