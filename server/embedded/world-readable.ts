import { chmodSync, readdirSync } from 'node:fs';
import path from 'node:path';

/** Lets every user run what is in the folder, whatever the umask was. Under root, Postgres runs as another user. */
export function makeWorldReadable(folder: string): void {
  chmodSync(folder, 0o755);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const inner = path.join(folder, entry.name);
    if (entry.isDirectory()) makeWorldReadable(inner);
    else if (entry.isFile()) chmodSync(inner, 0o755);
  }
}
