import { execa, type Options, type ResultPromise } from 'execa';
import type { FlowContext } from './context';
import { passOnNiceness } from './niceness';

/** A tool failed, timed out or could not start. The message names the cause. */
export class ToolError extends Error {
  override readonly name = 'ToolError';
}

const DEFAULT_TIMEOUT_SECONDS = 1800;
const LOGGED_LINES = 60;

/**
 * Runs the tool as the leader of a process group, beside a watchdog that reads our end of standard
 * input. If we die, even by SIGKILL, the read ends and the watchdog kills the group. The command
 * reaches the shell only as arguments, never as script text.
 */
const WATCHDOG = 'exec 9<&0 </dev/null; (read -r _ <&9; kill -s KILL 0) >/dev/null 2>&1 & exec "$@" 9<&-';

export function startTool(command: readonly string[], options: Options = {}): ResultPromise {
  const child = execa('/bin/sh', ['-c', WATCHDOG, 'sh', ...command], {
    detached: true,
    reject: false,
    all: true,
    ...options,
  });
  passOnNiceness(child.pid);
  child.once('exit', () => killTool(child));
  return child as ResultPromise;
}

/** Ends the tool and everything that it started. */
export function killTool({ pid }: { pid?: number }): void {
  try {
    if (pid) process.kill(-pid, 'SIGKILL');
  } catch {
    // The group has already ended.
  }
}

let supervised = 0;

/** The tools that this process is waiting for. */
export function busyToolCount(): number {
  return supervised;
}

/** Waits for `work`, and kills the tool if the step is aborted or takes too long first. */
export async function supervise<T>(
  label: string,
  child: ResultPromise,
  work: Promise<T>,
  { signal }: FlowContext,
): Promise<T> {
  const seconds = Math.min(Number(process.env.ORBGRAND_TOOL_TIMEOUT) || DEFAULT_TIMEOUT_SECONDS, 2e6);
  let timedOut = false;
  const kill = (): void => killTool(child);
  const timer = setTimeout(() => {
    timedOut = true;
    kill();
  }, seconds * 1000);
  signal.addEventListener('abort', kill);
  if (signal.aborted) kill();
  supervised++;
  try {
    const result = await work;
    signal.throwIfAborted();
    if (timedOut)
      throw new ToolError(`${label} timed out after ${seconds} s. ORBGRAND_TOOL_TIMEOUT sets the limit.`);
    return result;
  } finally {
    supervised--;
    clearTimeout(timer);
    signal.removeEventListener('abort', kill);
  }
}

export interface Ending {
  exitCode?: number;
  signal?: string;
  all?: unknown;
}

function causeOf({ exitCode, signal }: Ending, lines: string[]): string {
  const output = lines.join('\n');
  if (/No space left on device|ENOSPC|Disk quota exceeded/i.test(output))
    return 'the disk is full (no space left on device)';
  if (/bad_alloc|out of memory|Cannot allocate memory|memory exhausted|Killed signal/i.test(output))
    return 'it ran out of memory';
  if (signal === 'SIGKILL' || exitCode === 137) return 'it was killed, most likely for running out of memory';
  const complaint = lines.find((line) => /\berror\b/i.test(line)) ?? lines.at(-1);
  return `${complaint ? `${complaint.trim().slice(0, 300)} ` : ''}(${signal ?? `exit status ${exitCode}`})`;
}

function logTail(output: unknown, context: FlowContext): string[] {
  const lines = String(output ?? '')
    .split('\n')
    .filter((line) => line.trim());
  for (const line of lines.slice(-LOGGED_LINES)) context.log(line.slice(0, 500));
  return lines;
}

/** Logs the end of a failed tool's output, and names the cause. */
export function toolFailure(label: string, ending: Ending, context: FlowContext): ToolError {
  return new ToolError(`${label} failed: ${causeOf(ending, logTail(ending.all, context))}.`);
}

/** Runs a tool to its end and returns its output. */
export async function runTool(
  label: string,
  command: readonly string[],
  cwd: string,
  context: FlowContext,
  env: Record<string, string> = {},
): Promise<string> {
  const child = startTool(command, { cwd, env });
  const result = await supervise(label, child, child, context).catch(async (error) => {
    if (error instanceof ToolError) logTail((await child).all, context);
    throw error;
  });
  if (result.failed) throw toolFailure(label, result, context);
  return String(result.all);
}
