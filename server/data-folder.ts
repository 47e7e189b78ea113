import { homedir } from 'node:os';
import path from 'node:path';

/** Where the embedded database and the caches live. */
export function dataFolder(env: NodeJS.ProcessEnv = process.env): string {
  if (env.ORBGRAND_DATA_DIR) return path.resolve(env.ORBGRAND_DATA_DIR);
  return path.join(env.XDG_DATA_HOME || path.join(homedir(), '.local/share'), 'orbgrand');
}
