import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import path from 'node:path';

interface PackageManager {
  program: string;
  /** Run first, since a fresh machine may have no package lists. */
  refresh?: string[];
  install: string[];
  /** Packages whose name is not Debian's. */
  names?: Record<string, string>;
}

const MANAGERS: readonly PackageManager[] = [
  {
    program: 'apt-get',
    refresh: ['update', '-qq'],
    install: ['install', '-y', '-qq', '--no-install-recommends', '-o', 'DPkg::Lock::Timeout=300'],
  },
  { program: 'dnf', install: ['install', '-y'], names: { 'g++': 'gcc-c++', 'redis-server': 'redis' } },
  {
    program: 'zypper',
    install: ['--non-interactive', 'install'],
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

/** Says what it will install, then tries. sudo may ask for a password only where someone can answer. */
export function installPackages(packages: readonly string[]): boolean {
  const { manager, names, needsSudo } = plan(packages);
  if (!manager || (needsSudo && !isOnPath('sudo'))) return false;
  console.error(`Installing what is missing: ${installCommand(packages)}`);
  const prefix = needsSudo ? ['sudo', ...(process.stdin.isTTY ? [] : ['-n'])] : [];
  const run = (args: string[]): boolean => {
    const [program, ...rest] = [...prefix, manager.program, ...args];
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    return spawnSync(program, rest, { env, stdio: ['inherit', 'ignore', 'inherit'] }).status === 0;
  };
  if (manager.refresh) run(manager.refresh);
  return run([...manager.install, ...names]);
}
