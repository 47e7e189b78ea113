// conda-forge's build of Postgres, installed by the user's own micromamba.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { isOnPath, unlessFailedBefore } from '../system-packages';
import { makeWorldReadable } from './world-readable';

const INSTALL_LIMIT_MS = 300_000;

function linkIn(parent: string, major: number): string {
  return path.join(parent, `postgres-${major}-conda-forge`);
}

/** The folder of its programs, if it has been installed under `parent`. */
export function condaBinaries(parent: string, major: number): string | undefined {
  const binaries = path.join(linkIn(parent, major), 'bin');
  return existsSync(path.join(binaries, 'postgres')) ? binaries : undefined;
}

/**
 * A conda environment cannot be moved. So each attempt has a folder of its own, and a link marks the one that is
 * complete. Returns why it failed, if it did.
 */
function createEnvironment(parent: string, major: number): string | undefined {
  const link = linkIn(parent, major);
  const attempt = mkdtempSync(`${link}-`);
  const prefix = path.join(attempt, 'env');
  try {
    const { status, error, stderr } = spawnSync(
      'micromamba',
      [
        ...['create', '--yes', '--quiet', '--always-copy', '--prefix', prefix],
        ...['--override-channels', '--channel', 'conda-forge', `postgresql=${major}`],
      ],
      { encoding: 'utf8', timeout: INSTALL_LIMIT_MS },
    );
    if (status !== 0) throw error ?? new Error(stderr.trim().split('\n').at(-1));
    makeWorldReadable(attempt);
    // A link is left pointing nowhere when its environment is deleted.
    if (!existsSync(link)) rmSync(link, { force: true });
    symlinkSync(prefix, link);
    return undefined;
  } catch (error) {
    rmSync(attempt, { recursive: true, force: true });
    // Another start may have got there first.
    return condaBinaries(parent, major) ? undefined : (error as Error).message;
  }
}

/** Tries once, if there is a micromamba. A failure is reported and not thrown, since another build can stand in. */
export function installCondaBuild(parent: string, major: number): void {
  if (condaBinaries(parent, major) || !isOnPath('micromamba')) return;
  const failed = `${linkIn(parent, major)}-failed`;
  const report = (cause: string): void =>
    console.error(`Postgres could not be installed from conda-forge, so npm's copy is used: ${cause}`);
  try {
    unlessFailedBefore(failed, () => {
      if (mkdirSync(parent, { recursive: true })) chmodSync(parent, 0o755);
      console.error(`Installing Postgres ${major} from conda-forge in ${parent}`);
      const cause = createEnvironment(parent, major);
      if (cause !== undefined) report(`${cause}\nDelete ${failed} to try again.`);
      return cause === undefined;
    });
  } catch (error) {
    report((error as Error).message);
  }
}
