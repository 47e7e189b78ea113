import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { prepareTools } from '#cli/launcher/simulator';
import { isTooOld, type Tool } from '#core/least-versions';
import { toolVersions } from '#flow/tool-versions';
import { installRouterFor } from '#server/install-router';
import { CLI, runCli } from '../../harness/processes';
import { scratchFolder } from '../support/flow-context';

const folder = scratchFolder();
const OLD_VERILATOR = 'Verilator 4.038 2020-07-11 rev v4.036-114-g0cd4a57ad';
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** A folder to use as PATH. Its programs only print a version, and its apt offers one Verilator. */
function machine(versions: Record<string, string>, offered = '4.038-1') {
  const bin = mkdtempSync(path.join(folder, 'bin-'));
  const printing = { 'g++': 'g++ (Ubuntu 11.4.0-1ubuntu1~22.04) 11.4.0', make: 'GNU Make 4.3', ...versions };
  const scripts = {
    ...Object.fromEntries(Object.entries(printing).map(([name, text]) => [name, `echo '${text}'`])),
    'apt-cache': `[ "$2" = verilator ] && echo '  Candidate: ${offered}' || echo '  Candidate: 4:11.2.0-1'`,
    'apt-get': `echo "$@" >> '${bin}/calls'`,
    sudo: '[ "$1" = -n ] && shift; exec "$@"',
  };
  for (const [name, body] of Object.entries(scripts))
    if (body !== "echo ''") writeFileSync(path.join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return bin;
}

/** What a start prints of its tools, and the packages that it installs. */
async function prepare(bin: string) {
  vi.stubEnv('PATH', bin);
  const printed = vi.spyOn(console, 'error').mockImplementation(() => {});
  await prepareTools(bin);
  const calls = existsSync(`${bin}/calls`) ? readFileSync(`${bin}/calls`, 'utf8') : '';
  return { said: printed.mock.calls.join('\n'), installed: /^install .*=300 (.*)/m.exec(calls)?.[1] };
}

it.each<[Tool, string, boolean]>([
  ['verilator', OLD_VERILATOR, true],
  ['verilator', 'Verilator 4.228 2022-10-01 rev v4.228', true],
  ['verilator', 'Verilator 5.002 2022-10-29', false],
  ['verilator', 'Verilator 5.020 2024-01-01 rev (Debian 5.020-1)', false],
  ['verilator', 'Verilator devel', false],
  ['g++', 'g++ (GCC) 4.8.5 20150623 (Red Hat 4.8.5-44)', true],
  ['g++', 'g++ (crosstool-NG 1.24.0) 10.2.0', false],
  ['g++', 'Apple clang version 15.0.0 (clang-1500.3.9.4)', false],
  ['make', 'GNU Make 3.80', true],
  ['make', 'GNU Make 4.3', false],
  ['yosys', 'Yosys 0.9 (git sha1 1979e0b)', true],
  ['yosys', 'Yosys 0.23+12 (git sha1 7ce5011c24b)', false],
  ['postgres', '9.6.24', true],
  ['postgres', '13.0 (Debian 13.0-1)', false],
  ['redis-server', 'Redis server v=5.0.0 sha=00000000:0', false],
])('takes %s "%s" for too old: %s', (tool, text, tooOld) => expect(isTooOld(tool, text)).toBe(tooOld));

describe("with Ubuntu 22.04's Verilator", () => {
  const NEEDED = /Verilator 4\.038 is too old; 5\.002 or later is needed\..* Build Verilator from source/;
  const env = () => ({
    PATH: machine({ verilator: OLD_VERILATOR }),
    ORBGRAND_DATA_DIR: folder,
    PORT: '3103',
  });

  it('doctor warns, and does not advise apt', async () => {
    const { checks } = JSON.parse((await runCli(['doctor', '--json'], env())).stdout);
    const { state, detail } = checks.find(({ name }) => name === 'Simulation');
    expect([state, detail]).toEqual(['warning', expect.stringMatching(NEEDED)]);
    expect(detail).not.toContain('apt');
  });

  it('a point is synthesized, and its note says why it is unverified', async () => {
    const point = ['--n', '8', '--q-max', '4', '--q-s', '2', '--r-min', '1/2', '--b', '3'];
    const ORBGRAND_VERILATOR = path.join(env().PATH, 'verilator');
    const settings = { ORBGRAND_VERILATOR, ORBGRAND_YOSYS: 'yosys', ORBGRAND_DATA_DIR: folder };
    const { exitCode, stdout } = await runCli(['evaluate', ...point, '--json'], settings);
    expect(exitCode).toBe(0);
    expect(JSON.parse(stdout).verification).toMatchObject({ frames: 0, note: expect.stringMatching(NEEDED) });
  });

  it('a start installs the other tools, but not that one', async () => {
    const { said, installed } = await prepare(machine({ make: '' }));
    expect(installed).toBe('make');
    expect(said).toMatch(/Verilator is not installed; 5\.002.* package is only 4\.038\. Build Verilator/);
    expect(said).not.toMatch(/install verilator/);
  });

  it('a start upgrades it once apt has a recent one', async () => {
    expect((await prepare(machine({ verilator: OLD_VERILATOR }, '5.020-1'))).installed).toBe('verilator');
  });
});

describe('nextpnr', () => {
  const banner = (version: string) => ({
    'nextpnr-ice40': `nextpnr-ice40 -- Next Generation Place and Route (Version ${version})`,
  });

  it('is installed for the first iCE40 point, for no other, and a failure is not repeated', () => {
    const bin = machine({});
    const installs = () =>
      existsSync(`${bin}/calls`) ? readFileSync(`${bin}/calls`, 'utf8').match(/^install.*/gm) : null;
    writeFileSync(`${bin}/apt-get`, `#!/bin/sh\necho "$@" >> '${bin}/calls'; exit 1\n`);
    vi.stubEnv('PATH', bin);
    vi.stubEnv('ORBGRAND_DATA_DIR', bin);
    vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const technology of ['builtin-7nm', 'ecp5']) installRouterFor({ technology }, () => {});
    expect(installs()).toBeNull();
    for (const technology of ['ice40-hx8k', 'ice40-hx8k']) installRouterFor({ technology }, () => {});
    expect(installs()).toEqual([expect.stringMatching(/ nextpnr-ice40$/)]);
  });

  it.each([
    [{}, 'warning', /first iCE40 point tries to install it/],
    [banner('0.1-2'), 'warning', /nextpnr-ice40 0\.1 is too old; 0\.4/],
    [banner('nextpnr-0.7-12-gabc'), 'ok', /^nextpnr-ice40 0\.7/],
  ])('is checked by doctor: %j', async (programs, state, detail) => {
    const env = { PATH: machine(programs), ORBGRAND_DATA_DIR: folder, PORT: '3103' };
    const { checks } = JSON.parse((await runCli(['doctor', '--json'], env)).stdout);
    expect(checks).toContainEqual({ name: 'Routing', state, detail: expect.stringMatching(detail) });
  });
});

it('counts an old compiler as absent', async () => {
  vi.stubEnv('PATH', machine({ verilator: 'Verilator 5.006', 'g++': 'g++ (GCC) 4.8.5' }));
  expect(await toolVersions()).toMatchObject({
    verilator: 'Verilator 5.006',
    compiler: null,
    shortfall: expect.stringContaining('g++ 4.8.5 is too old; 6.1 or later'),
  });
});

it('refuses an old native Yosys, and says so at the start', async () => {
  vi.stubEnv('ORBGRAND_YOSYS', 'yosys');
  const message = /Yosys 0\.9 is too old; 0\.23 or later is needed\. Unset ORBGRAND_YOSYS/;
  expect((await prepare(machine({ verilator: 'Verilator 5.006', yosys: 'Yosys 0.9' }))).said).toMatch(
    message,
  );
  await expect(toolVersions()).rejects.toThrow(message);
});

it.each([
  ['18.19.1', 1],
  ['20.18.3', 1],
  ['22.11.0', 1],
  ['22.12.0', 0],
])('exits under Node %s with %i', async (version, status) => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  const { exitCode, stderr } = await execa(process.execPath, ['--import', pretend, CLI, 'doctor', '--help'], {
    reject: false,
  });
  expect([exitCode, stderr.includes(`Node ${version} is too old; 20.19`)]).toEqual([status, status === 1]);
});
