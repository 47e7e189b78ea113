import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isTooOld, REQUIREMENTS, type Tool } from '#core/least-versions';

interface PackageManager {
  program: string;
  /** Run first, since a fresh machine may have no package lists. */
  refresh?: string[];
  install: string[];
  /** Prints the version on offer of the package named next. Left out where packages are always recent. */
  query?: string[];
  /** Packages whose name is not Debian's. */
  names?: Record<string, string>;
}

const MANAGERS: readonly PackageManager[] = [
  {
    program: 'apt-get',
    refresh: ['update', '-qq'],
    install: ['install', '-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'],
    query: ['apt-cache', 'policy'],
  },
  {
    program: 'dnf',
    install: ['install', '-y'],
    query: ['dnf', '-q', 'info'],
    names: { 'g++': 'gcc-c++', 'redis-server': 'redis' },
  },
  {
    program: 'zypper',
    install: ['--non-interactive', 'install'],
    query: ['zypper', '--non-interactive', 'info'],
    names: { 'g++': 'gcc-c++', 'redis-server': 'redis' },
  },
  {
    program: 'pacman',
    install: ['-S', '--noconfirm', '--needed'],
    names: { 'g++': 'gcc', 'redis-server': 'redis' },
  },
  { program: 'brew', install: ['install'], names: { 'g++': 'gcc', 'redis-server': 'redis' } },
];

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(path.delimiter).some((folder) => {
    try {
      accessSync(path.join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

function plan(packages: readonly string[]): {
  manager?: PackageManager;
  names: string[];
  needsSudo: boolean;
} {
  const manager = MANAGERS.find(({ program }) => isOnPath(program));
  const needsSudo = process.getuid?.() !== 0 && manager?.program !== 'brew';
  return { manager, needsSudo, names: packages.map((name) => manager?.names?.[name] ?? name) };
}

/** What a person would type to install these Debian packages, or their like on this system. */
export function installCommand(packages: readonly string[]): string {
  const { manager, names, needsSudo } = plan(packages);
  const verb = manager?.program === 'pacman' ? '-S' : 'install';
  return `${needsSudo ? 'sudo ' : ''}${manager?.program ?? 'apt-get'} ${verb} ${names.join(' ')}`;
}

/** The newest version that the package manager would install. Undefined where it does not say. */
export function offeredVersion(debianName: string): string | undefined {
  const { manager, names } = plan([debianName]);
  if (!manager?.query) return undefined;
  const [program, ...args] = [...manager.query, ...names];
  const env = { ...process.env, LC_ALL: 'C' };
  const { stdout } = spawnSync(program, args, { env, encoding: 'utf8', timeout: 30_000 });
  // A number before a colon is the packager's epoch.
  return [...(stdout ?? '').matchAll(/^ *(?:Candidate|Version) *: *(?:\d+:)?(\d+(?:\.\d+)+)/gm)]
    .map(([, version]) => version)
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .at(-1);
}

export function hasLeastVersion(debianName: string): debianName is Tool {
  return Object.hasOwn(REQUIREMENTS, debianName);
}

function isWorthInstalling(debianName: string): boolean {
  return !hasLeastVersion(debianName) || !isTooOld(debianName, offeredVersion(debianName) ?? '');
}

/**
 * Says what it will install, then tries. It leaves out a package that is too old, and returns whether all were
 * installed. sudo may ask for a password only where someone can answer.
 */
export function installPackages(packages: readonly string[]): boolean {
  const { manager, needsSudo } = plan(packages);
  if (!manager || (needsSudo && !isOnPath('sudo'))) return false;
  const prefix = needsSudo ? ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])] : [];
  const run = (args: string[]): boolean => {
    const [program, ...rest] = [...prefix, manager.program, ...args];
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    return spawnSync(program, rest, { env, stdio: ['inherit', 'ignore', 'inherit'] }).status === 0;
  };
  if (manager.refresh) {
    console.error(`Looking for what is missing with ${manager.program}: ${packages.join(', ')}`);
    run(manager.refresh);
  }
  const recent = packages.filter(isWorthInstalling);
  if (recent.length === 0) return false;
  console.error(`Installing what is missing: ${installCommand(recent)}`);
  return run([...manager.install, ...plan(recent).names]) && recent.length === packages.length;
}

/**
 * Calls `install`, which returns whether it worked, unless it has failed before. So a machine where it cannot work
 * waits only once. The file `failed` records a failure.
 */
export function unlessFailedBefore(failed: string, install: () => boolean): void {
  if (existsSync(failed) || install()) return;
  mkdirSync(path.dirname(failed), { recursive: true });
  writeFileSync(failed, '');
}
