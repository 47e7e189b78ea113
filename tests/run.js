// `npm test [VITEST ARGUMENT...]` installs whatever the tests need, and then runs them.
// It has no top-level await, so that an old Node gets as far as the check of its version.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { enableTypeScript, installMissingPackages, projectRoot } from '../cli/bootstrap.js';

/** By Debian package, a program or a file that shows that it is installed. */
const SYSTEM_PACKAGES = {
  verilator: 'verilator',
  'g++': 'g++',
  make: 'make',
  yosys: 'yosys',
  iverilog: 'iverilog',
  opensta: 'sta',
  'nextpnr-ice40': 'nextpnr-ice40',
  'qflow-tech-osu018': '/usr/share/qflow/tech/osu018/osu018_stdcells.lib',
  chromium: 'chromium',
  'redis-server': 'redis-server',
  openssl: 'openssl',
  'texlive-latex-base': 'pdflatex',
  'texlive-pictures': '/usr/share/texlive/texmf-dist/tex/latex/pgfplots/pgfplots.sty',
};

/** @returns {Promise<void>} */
async function installSystemPackages() {
  const { hasLeastVersion, installPackages, isOnPath } = await import('#server/system-packages');
  const { adviceFor, unfitTools } = await import('#cli/launcher/tools');
  const lacking = () =>
    Object.entries(SYSTEM_PACKAGES)
      .filter(([name, sign]) => {
        if (hasLeastVersion(name)) return unfitTools([name]).length > 0;
        return !(path.isAbsolute(sign) ? existsSync(sign) : isOnPath(sign));
      })
      .map(([name]) => name);
  const before = lacking();
  if (before.length === 0) return;
  installPackages(before);
  const left = lacking();
  if (left.length > 0)
    console.error(['Some tests will fail for lack of tools.', ...adviceFor(left)].join('\n  '));
}

/** @returns {Promise<void>} */
async function runTests() {
  await installSystemPackages();
  (await import('#server/embedded/binaries')).installPostgres();
  const { buildDashboard, generateClient } = await import('#cli/launcher/application');
  const args = process.argv.slice(2);
  const root = path.resolve(projectRoot);
  await generateClient(root);
  // A whole run builds first, so that no test spends its time limit on it and an edit cannot change it midway.
  if (args.length === 0) process.env.ORBGRAND_DIST_DIR = await buildDashboard(root);

  const vitest = path.join(root, 'node_modules/vitest/vitest.mjs');
  const { status } = spawnSync(process.execPath, [vitest, 'run', ...args], { cwd: root, stdio: 'inherit' });
  process.exit(status === null ? 1 : status);
}

installMissingPackages({ development: true });
enableTypeScript().then(runTests);
