import { type ChildProcess, type ForkOptions, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/**
 * Runs a TypeScript file in a child process with a message channel, whose closing tells the child that
 * we have gone. It has its own process group, so that Ctrl-C reaches only us and we choose the order.
 */
export function forkScript(script: URL, args: readonly string[], options: ForkOptions): ChildProcess {
  const entry = fileURLToPath(new URL('fork-entry.js', import.meta.url));
  return fork(entry, [fileURLToPath(script), ...args], { detached: true, execArgv: [], ...options });
}
