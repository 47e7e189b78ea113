import { writeFileSync } from 'node:fs';
import { getPriority } from 'node:os';

/**
 * Makes our own niceness count for a process that leads a session. Linux shares the processors among
 * sessions first, and a session has a niceness of its own.
 */
export function passOnNiceness(sessionLeader: number | undefined): void {
  const niceness = getPriority();
  try {
    if (sessionLeader && niceness > 0) writeFileSync(`/proc/${sessionLeader}/autogroup`, String(niceness));
  } catch {
    // Other systems have no such file, and Linux limits how often an ordinary user may write it.
  }
}
