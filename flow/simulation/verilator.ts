import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { type DesignPoint, rowCount } from '#core/design-point';
import { cachedBytes, cacheKey } from '../cached';
import type { FlowContext } from '../context';
import { readTemplates, setParameters } from '../rtl/templates';
import { type Files, withScratch, writeFiles } from '../scratch';
import { runTool } from '../tool';
import { type ToolVersions, verilatorCommand } from '../tool-versions';

const TESTBENCH = 'orbgrand_testbench';

/** The simulator runs for about ten thousand cycles, so more optimisation costs more than it saves. */
export const OPTIMISATION = ['OPT_FAST=-Og', 'OPT_SLOW=-O0', 'OPT_GLOBAL=-O0'];

export function testbenchFiles(point: DesignPoint): Files {
  const files = readTemplates('testbench');
  const parameters = { N: point.n, B: point.b, Rows: rowCount(point), QMax: point.qMax };
  return { ...files, [`${TESTBENCH}.sv`]: setParameters(files[`${TESTBENCH}.sv`], parameters) };
}

export function verilatorFlags({ architecture }: DesignPoint): string[] {
  return [
    ...[
      '--cc',
      '--exe',
      '--top-module',
      TESTBENCH,
      '-o',
      'simulator',
      '-Wno-fatal',
      '-Wno-lint',
      '--x-initial',
      'unique',
    ],
    // Keep procedural loops as loops, while generate loops of any length still expand.
    ...['--unroll-count', '8192', '--unroll-stmts', '1'],
    // Without these, wide vectors become tens of megabytes of C++ in a few huge functions.
    ...['-fno-dfg', '-fno-expand', '--output-split-cfuncs', '300'],
    ...(architecture === 'wired' ? ['-DWIRED'] : []),
  ];
}

/** Below this much C++, a second compilation unit costs more than it saves. */
const SMALL_MODEL_BYTES = 1.5e6;

/** Gathers the model's many files into one or two, since each would parse the same large headers. */
async function writeCompilationUnits(folder: string): Promise<string[]> {
  const names = ['../main.cpp', ...(await readdir(folder)).filter((name) => name.endsWith('.cpp'))];
  const sizes = await Promise.all(names.map(async (name) => (await stat(path.join(folder, name))).size));
  const isSmall = sizes.reduce((sum, size) => sum + size) < SMALL_MODEL_BYTES;
  const unit = (runsOnce: boolean): string =>
    names
      .filter((name) => (isSmall || /(Slow|Syms|main)\.cpp$/.test(name)) === runsOnce)
      .map((name) => `#include "${name}"\n`)
      .join('');
  await writeFiles(folder, { 'fast.cpp': unit(false), 'slow.cpp': unit(true) });
  return ['VM_FAST=fast', 'VM_SLOW=slow', 'VM_USER_CLASSES=', 'VM_PARALLEL_BUILDS=1'];
}

/** Verilator's own run-time library is the same for every design, and takes longer to compile than a small one. */
async function compile(folder: string, machine: unknown, context: FlowContext): Promise<void> {
  const runtimeKey = cacheKey('verilator-runtime', [machine, OPTIMISATION]);
  const runtime = await context.cache.get(runtimeKey);
  for (const [name, bytes] of Object.entries(runtime ? unzipSync(runtime) : {})) {
    await writeFile(path.join(folder, path.basename(name)), bytes);
  }
  const variables = [...OPTIMISATION, ...(await writeCompilationUnits(folder))];
  await runTool(
    'The C++ compiler',
    ['make', '-s', `-j${context.cores}`, '-f', `V${TESTBENCH}.mk`, ...variables],
    folder,
    context,
  );
  if (runtime) return;
  const names = (await readdir(folder)).filter((name) => /^verilated\w*\.o$/.test(name));
  const objects = await Promise.all(
    names.map(async (name) => [name, await readFile(path.join(folder, name))]),
  );
  await context.cache.put(runtimeKey, zipSync(Object.fromEntries(objects), { level: 0 }));
}

/** The executable of the test bench around `rtl`. */
export function buildSimulator(
  point: DesignPoint,
  rtl: Files,
  tools: ToolVersions,
  context: FlowContext,
): Promise<Uint8Array> {
  const sources = { ...rtl, ...testbenchFiles(point) };
  const flags = verilatorFlags(point);
  const machine = [tools.verilator, tools.compiler, process.platform, process.arch];
  return cachedBytes(context, cacheKey('simulator', [sources, flags, OPTIMISATION, machine]), () =>
    withScratch(sources, async (folder) => {
      context.log(`Translating with ${tools.verilator}`);
      await runTool('Verilator', [verilatorCommand(), ...flags, ...Object.keys(sources)], folder, context);
      context.log('Compiling the simulator');
      await compile(path.join(folder, 'obj_dir'), machine, context);
      return readFile(path.join(folder, 'obj_dir', 'simulator'));
    }),
  );
}

/** What the test bench prints for these vectors. */
export function runSimulator(simulator: Uint8Array, vectors: Files, context: FlowContext): Promise<string> {
  context.log('Running the test bench');
  return withScratch(vectors, async (folder) => {
    await writeFile(path.join(folder, 'simulator'), simulator, { mode: 0o700 });
    return runTool('The simulation', ['./simulator'], folder, context);
  });
}
