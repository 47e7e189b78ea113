import { accessSync, constants, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import lockfile from 'proper-lockfile';
import { InputError } from '#core/input-error';
import { commandLineOf } from '#server/processes';

export interface FolderHolder {
  pid: number;
  commandLine: string;
  /** The dashboard's, if it serves one. */
  url?: string;
}

function fileIn(dataFolder: string): string {
  return path.join(dataFolder, 'running.json');
}

/** The live process that holds the data folder. A killed one leaves a file that no longer matches any. */
export function folderHolder(dataFolder: string): FolderHolder | undefined {
  try {
    const holder: FolderHolder = JSON.parse(readFileSync(fileIn(dataFolder), 'utf8'));
    return holder.pid !== process.pid && commandLineOf(holder.pid) === holder.commandLine
      ? holder
      : undefined;
  } catch {
    return undefined;
  }
}

export function ensureDataFolder(dataFolder: string): void {
  try {
    mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
    accessSync(dataFolder, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Cannot write to the data folder ${dataFolder} (${code}). ORBGRAND_DATA_DIR names another.`,
    );
  }
}

/** Runs `work` while no other process does so for `target`. The lock of a killed process expires. */
export async function exclusively<T>(target: string, work: () => Promise<T> | T): Promise<T> {
  const retries = { retries: 3000, minTimeout: 200, maxTimeout: 200 };
  const release = await lockfile.lock(target, {
    realpath: false,
    stale: 10_000,
    retries,
    onCompromised: () => {},
  });
  try {
    return await work();
  } finally {
    await release().catch(() => {});
  }
}

/** Takes the data folder for as long as this process lives. */
export async function holdDataFolder(dataFolder: string, url?: string): Promise<void> {
  ensureDataFolder(dataFolder);
  await exclusively(fileIn(dataFolder), () => {
    const holder = folderHolder(dataFolder);
    if (holder) {
      const where = `process ${holder.pid}${holder.url ? `, ${holder.url}` : ''}`;
      throw new Error(
        `orbgrand is already running on ${dataFolder} (${where}). Stop it, or set another ORBGRAND_DATA_DIR.`,
      );
    }
    writeFileSync(
      fileIn(dataFolder),
      JSON.stringify({ pid: process.pid, commandLine: commandLineOf(process.pid), url }),
    );
  });
  process.on('exit', () => rmSync(fileIn(dataFolder), { force: true }));
}
