// Everything that is generated from the sources: the Prisma client and the dashboard's build.
import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { isCheckout, projectRoot } from '../bootstrap.js';
import { ensureDataFolder, exclusively } from './folder-lock';

const SOURCES = [
  'app',
  'core',
  'flow',
  'server',
  'prisma',
  'package.json',
  'next.config.js',
  'tsconfig.json',
];
const RUNTIME_FILES = [...SOURCES, 'worker', 'rtl-templates'];
const BUILDS = '.next-builds';
const BUILDS_KEPT = 8;
const QUIET = { NEXT_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1' };

const require = createRequire(import.meta.url);

function fingerprint(root: string, entries: readonly string[]): string {
  const hash = createHash('sha256');
  const add = (entry: string): void => {
    const file = path.join(root, entry);
    if (entry === 'server/generated' || !existsSync(file)) return;
    if (statSync(file).isFile()) hash.update(`${entry}\0`).update(readFileSync(file));
    else for (const name of readdirSync(file).sort()) add(`${entry}/${name}`);
  };
  entries.forEach(add);
  return hash.digest('hex').slice(0, 16);
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The node_modules folders in which this package finds others, outermost first. */
function packageFolders(): string[] {
  const searched = require.resolve.paths('next') ?? [];
  const above = searched.filter((folder) => projectRoot.startsWith(path.join(path.dirname(folder), '/')));
  return above.filter((folder) => existsSync(folder)).reverse();
}

/** Next cannot build inside node_modules, so an installed package runs from a copy that links to its packages. */
async function stagedCopy(dataFolder: string): Promise<string> {
  ensureDataFolder(dataFolder);
  const top = path.join(realpathSync(dataFolder), 'application');
  const folders = packageFolders();
  const root = path.join(top, ...folders.map(() => 'in'));
  const stamp = path.join(top, 'stamp');
  const current = `${projectRoot} ${fingerprint(projectRoot, RUNTIME_FILES)}`;
  await exclusively(top, () => {
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === current) return;
    rmSync(top, { recursive: true, force: true });
    mkdirSync(root, { recursive: true });
    for (const entry of RUNTIME_FILES)
      cpSync(path.join(projectRoot, entry), path.join(root, entry), { recursive: true });
    for (const [depth, folder] of folders.entries())
      symlinkSync(folder, path.join(top, 'in/'.repeat(depth + 1), 'node_modules'));
    writeFileSync(stamp, current);
  });
  return root;
}

async function runStep(
  what: string,
  root: string,
  args: string[],
  env: Record<string, string>,
  signal?: AbortSignal,
): Promise<void> {
  // It is slow to load, and most starts have nothing to build.
  const { execa } = await import('execa');
  const { failed, all } = await execa(process.execPath, args, {
    cwd: root,
    env: { ...QUIET, ...env },
    all: true,
    reject: false,
    cancelSignal: signal,
  });
  signal?.throwIfAborted();
  if (failed) throw new Error(`${what} failed:\n${all}`);
}

export async function generateClient(root: string): Promise<void> {
  const stamp = path.join(root, 'server/generated/stamp');
  const current = `${fingerprint(root, ['prisma/schema.prisma'])} ${require('prisma/package.json').version}`;
  const isCurrent = (): boolean => existsSync(stamp) && readFileSync(stamp, 'utf8') === current;
  if (isCurrent()) return;
  mkdirSync(path.join(root, BUILDS), { recursive: true });
  await exclusively(path.join(root, BUILDS, 'prisma'), async () => {
    if (isCurrent()) return;
    // Prisma would download a schema engine that `generate` never runs; naming any program stops that.
    const env = { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
    await runStep(
      'Generating the Prisma client',
      root,
      [require.resolve('prisma/build/index.js'), 'generate'],
      env,
    );
    writeFileSync(stamp, current);
  });
}

/** The folder from which the web server and the worker can run. */
export async function prepareApplication(dataFolder: string): Promise<string> {
  const root =
    isCheckout && isWritable(projectRoot) ? path.resolve(projectRoot) : await stagedCopy(dataFolder);
  await generateClient(root);
  return root;
}

/** What Next needs in its environment to build into `distDir`, or to serve from it. */
export function nextEnvironment(root: string, distDir: string): Record<string, string> {
  // Turbopack reads nothing outside its root, and the packages may lie elsewhere than the sources.
  const packages = path.join(realpathSync(require.resolve('next/package.json')), '../../..');
  let common = root;
  while (path.relative(common, packages).startsWith('..')) common = path.dirname(common);
  return { ...QUIET, ORBGRAND_DIST_DIR: distDir, ORBGRAND_BUILD_ROOT: common };
}

function removeOldBuilds(root: string): void {
  const builds = readdirSync(path.join(root, BUILDS))
    .filter((name) => /^[\da-f]{16}$/.test(name))
    .map((name) => path.join(root, BUILDS, name))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs);
  for (const old of builds.slice(BUILDS_KEPT)) rmSync(old, { recursive: true, force: true });
}

/**
 * The folder of the production build, relative to `root`. It is named for the sources, so it is made only
 * when they have changed, and never under a server that runs from an older one.
 */
export async function buildDashboard(root: string, signal?: AbortSignal): Promise<string> {
  const distDir =
    process.env.ORBGRAND_DIST_DIR || `${BUILDS}/${fingerprint(root, [...SOURCES, 'package-lock.json'])}`;
  const folder = path.join(root, distDir);
  const complete = path.join(folder, 'complete');
  mkdirSync(folder, { recursive: true });
  utimesSync(folder, new Date(), new Date());
  if (existsSync(complete)) return distDir;
  await exclusively(folder, async () => {
    if (existsSync(complete)) return;
    console.error('Building the dashboard, which takes about a minute...');
    const env = { ...nextEnvironment(root, distDir), NODE_ENV: 'production' };
    await runStep(
      'Building the dashboard',
      root,
      [require.resolve('next/dist/bin/next'), 'build'],
      env,
      signal,
    );
    rmSync(path.join(folder, 'cache'), { recursive: true, force: true });
    writeFileSync(complete, '');
    removeOldBuilds(root);
  });
  return distDir;
}
