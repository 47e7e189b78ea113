import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** A process's command line, which tells it from a later one with the same id. Empty once it has ended. */
export function commandLineOf(pid: number): string {
  if (!Number.isInteger(pid) || pid < 1) return '';
  if (process.platform !== 'linux') {
    return spawnSync('ps', ['-p', String(pid), '-o', 'args='], { encoding: 'utf8' }).stdout.trim();
  }
  try {
    return readFileSync(`/proc/${pid}/cmdline`, 'utf8').replaceAll('\0', ' ').trim();
  } catch {
    return '';
  }
}
