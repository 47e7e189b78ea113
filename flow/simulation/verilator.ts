import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { cacheKey } from '../cached';
import type { FlowContext } from '../context';
import type { Design } from '../rtl/design';
import { type Files, withScratch } from '../scratch';
import { runTool } from '../tool';
import { verilatorCommand } from '../tool-versions';
import { TESTBENCH } from './testbench';

/** What decides whether a compiled simulator runs here: the tools' versions, and the kind of machine. */
export interface Compilers {
  verilator: string | null;
  compiler: string | null;
  machine: string;
}

const MAKEFILE = 'simulator.mk';

export const VERILATOR_FLAGS = [
  ...['--cc', '--exe', '-o', 'simulator'],
  ...['-Wno-fatal', '-Wno-lint', '-Wno-MULTIDRIVEN', '--x-initial', 'unique'],
  // Keep procedural loops as loops, while generate loops of any length still expand.
  ...['--unroll-count', '8192', '--unroll-stmts', '1'],
  // Without these, wide vectors become tens of megabytes of C++ in a few huge functions.
  ...['-fno-dfg', '-fno-expand', '--output-split-cfuncs', '100'],
  // Leaving signals at their ports lets the instances of a module share its code. There is one clock, so
  // the ordering problems that Verilator warns of cannot arise.
  ...['-fno-gate', '-fno-assemble'],
];

/**
 * Verilator spends a quarter of its time in glibc's allocator, freeing and taking small blocks. A larger cache of
 * them saves most of that. Other C libraries ignore the setting, and the user's own comes later, so it wins.
 */
function allocatorSettings(): Record<string, string> {
  return {
    GLIBC_TUNABLES: ['glibc.malloc.tcache_count=65535', process.env.GLIBC_TUNABLES].filter(Boolean).join(':'),
  };
}

export const TESTBENCH_SOURCES = [`${TESTBENCH}.sv`, 'main.cpp'];

/** Verilator's own run-time library is the same for every design, and takes longer to compile than a small one. */
async function compile(folder: string, runtimeKey: string, context: FlowContext): Promise<void> {
  const runtime = await context.cache.get(runtimeKey);
  for (const [name, bytes] of Object.entries(runtime ? unzipSync(runtime) : {})) {
    await writeFile(path.join(folder, path.basename(name)), bytes);
  }
  await runTool(
    'The C++ compiler',
    ['make', '-s', `-j${context.cores}`, '-f', `../${MAKEFILE}`],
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

/** The executable of a design's test bench. */
export function buildSimulator(
  { sources, testbench }: Pick<Design, 'sources' | 'testbench'>,
  compilers: Compilers,
  context: FlowContext,
): Promise<Uint8Array> {
  return withScratch({ ...sources, ...testbench }, async (folder) => {
    context.log(`Translating with ${compilers.verilator}`);
    const command = [
      verilatorCommand(),
      ...VERILATOR_FLAGS,
      '--top-module',
      TESTBENCH,
      ...Object.keys(sources),
      ...TESTBENCH_SOURCES,
    ];
    await runTool('Verilator', command, folder, context, allocatorSettings());
    context.log('Compiling the simulator');
    const runtimeKey = cacheKey('verilator-runtime', [compilers, VERILATOR_FLAGS, testbench[MAKEFILE]]);
    await compile(path.join(folder, 'obj_dir'), runtimeKey, context);
    return readFile(path.join(folder, 'obj_dir', 'simulator'));
  });
}

/** What the test bench prints for these vectors. */
export function runSimulator(simulator: Uint8Array, vectors: Files, context: FlowContext): Promise<string> {
  context.log('Running the test bench');
  return withScratch(vectors, async (folder) => {
    await writeFile(path.join(folder, 'simulator'), simulator, { mode: 0o700 });
    return runTool('The simulation', ['./simulator'], folder, context);
  });
}
