import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/flow-context';

const folder = scratchFolder();
const POINT = ['--n', '8', '--q-max', '2^2', '--q-s', '2', '--r-min', '1/2', '--b', '3'];
const OSU018 = '/usr/share/qflow/tech/osu018/osu018_stdcells.lib';

function orbgrand(args: string[], env: Record<string, string> = {}) {
  const entry = path.resolve(import.meta.dirname, '../../cli/orbgrand.js');
  return execa(process.execPath, [entry, ...args], {
    cwd: folder,
    reject: false,
    env: { ORBGRAND_DATA_DIR: path.join(folder, 'data'), ...env },
  });
}

it('evaluates a code from a file on a Liberty library with a native Yosys', async () => {
  writeFileSync(path.join(folder, 'my code.csv'), '1,1,0,1,0,0\n0,1,1,0,1,0\n1,0,1,0,0,1\n1,0,1,1,1,0\n');
  const args = [
    'evaluate',
    ...POINT,
    '--code',
    'my code.csv',
    '--liberty',
    OSU018,
    '--dont-use',
    'AOI2*',
    '--json',
  ];
  const { stdout, exitCode } = await orbgrand(args, { ORBGRAND_YOSYS: 'yosys' });
  const { point, metrics, verification, tools, area } = JSON.parse(stdout);
  expect(exitCode).toBe(0);
  expect(point).toMatchObject({
    n: 8,
    qMax: 4,
    qS: 2,
    rMin: 0.5,
    technology: expect.stringMatching(/^lib-/),
  });
  expect(verification).toMatchObject({ frames: 1020 + verification.coverage.covered, mismatches: 0 });
  expect(metrics).toMatchObject({ latencyCycles: 7, bitsPerCycle: 3 });
  // Wrong units would put a 180 nm design orders of magnitude outside these ranges.
  expect(metrics.frequencyMhz).toSatisfy((mhz: number) => mhz > 100 && mhz < 1000);
  expect(metrics.powerMw).toSatisfy((mw: number) => mw > 5 && mw < 200);
  expect(tools.yosys).not.toContain('WebAssembly');
  expect(Object.keys(area.byBlock.sorter.cellsByType).join()).toMatch(/^(?!.*AOI2).*DFFPOSX1/);
});

it('synthesizes without Verilator, and derives what simulation would have measured', async () => {
  const { stdout, exitCode } = await orbgrand(['evaluate', ...POINT, '--json'], {
    ORBGRAND_VERILATOR: path.join(folder, 'absent'),
  });
  const { point, design, metrics, origins, verification } = JSON.parse(stdout);
  expect(exitCode).toBe(0);
  const stages = point.qMax / point.qS;
  expect(metrics).toMatchObject({
    latencyCycles: stages + 2 + Math.log2(point.n),
    bitsPerCycle: design.code.k,
  });
  expect(metrics.energyPjPerBit).toBeCloseTo(metrics.powerMw / metrics.throughputGbps, 12);
  expect(origins).toEqual({ latencyCycles: 'derived', bitsPerCycle: 'derived' });
  expect(metrics.areaMm2).toBeGreaterThan(0);
  expect(verification).toMatchObject({
    frames: 0,
    note: expect.stringContaining('apt-get install verilator'),
  });
});

it('exits with 1 and shows the frame when the simulated RTL is broken', async () => {
  const saboteur = path.join(folder, 'verilator');
  writeFileSync(
    saboteur,
    '#!/bin/sh\n[ "$1" = --version ] && exec echo Saboteur\nsed -i "s/word_i & row_i/word_i/" orbgrand_parity.sv\nexec verilator "$@"\n',
    { mode: 0o755 },
  );
  const { stdout, stderr, exitCode } = await orbgrand(['evaluate', ...POINT], {
    ORBGRAND_VERILATOR: saboteur,
  });
  expect(exitCode).toBe(1);
  expect(stdout).toMatch(/First mismatch: frame \d+ of the RTL\n {2}llr_i +[0-9a-f]{6}\n/);
  expect(stderr).toContain('disagrees with the reference decoder');
});

it('writes RTL that Yosys reads in the order of files.f', async () => {
  expect((await orbgrand(['rtl', ...POINT, '--out', 'my rtl'])).exitCode).toBe(0);
  const cwd = path.join(folder, 'my rtl');
  const names = readFileSync(path.join(cwd, 'files.f'), 'utf8').trim().split('\n');
  expect(names.at(-1)).toBe('orbgrand_decoder.sv');
  const { stdout } = await execa(
    'yosys',
    ['-p', `read_verilog -sv ${names.join(' ')}; synth -top orbgrand_decoder; check -assert`],
    { cwd },
  );
  expect(stdout).not.toMatch(/\$_DLATCH/);
});

it.each([
  [['--n', '100'], 'nearest valid value is 128'],
  [['--q-s', '500'], 'Q_S must divide Q_max'],
  [['--n', '64', '--code', 'bch-127-113'], 'nearest valid N is 128'],
  [['--liberty', 'absent.lib'], 'Cannot read the Liberty file absent.lib'],
  [['--dont-use', 'X'], '--dont-use needs --liberty'],
  [['--out', path.join(OSU018, 'below')], 'Cannot make the folder'],
])('refuses %j with status 2', async (args, message) => {
  expect(await orbgrand(['evaluate', ...args, '--json'])).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

it('writes an AXI4-Stream core that lints from its files.f, and refuses a width that is none', async () => {
  const stream = ['rtl', ...POINT, '--interface', 'axi-stream', '--out', 'stream'];
  const refused = await orbgrand([...stream, '--llrs-per-beat', '3']);
  expect([refused.exitCode, refused.stderr]).toEqual([
    2,
    expect.stringContaining('power of two from 1 to N = 8'),
  ]);
  const { files } = JSON.parse((await orbgrand([...stream, '--llrs-per-beat', '2', '--json'])).stdout);
  expect(files.at(-1)).toBe('orbgrand_axis.sv');
  const cwd = path.join(folder, 'stream');
  expect(readFileSync(path.join(cwd, 'orbgrand_axis.sv'), 'utf8')).toMatch(/LlrsPerBeat += 2,/);
  await execa('verilator', ['--lint-only', '-Wall', '--top-module', 'orbgrand_axis', '-f', 'files.f'], {
    cwd,
  });
});
