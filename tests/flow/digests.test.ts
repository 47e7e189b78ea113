// Edits to a copy of the flow, and which results each makes stale.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { beforeAll, expect, it } from 'vitest';
import { ARCHITECTURES } from '#core/architectures/names';
import { DEPTHS } from '#flow/targets/target';
import { scratchFolder } from '../support/flow-context';

const ROOT = path.resolve(import.meta.dirname, '../..');
const copy = scratchFolder();
const POINTS = ARCHITECTURES.flatMap((architecture) => DEPTHS.map((depth) => `${architecture} ${depth}`));
const pointsWith = (pattern: RegExp) => POINTS.filter((name) => pattern.test(name));

async function digests(): Promise<Record<string, string>> {
  const script =
    "console.log(JSON.stringify(await (await import('#flow/current-digests')).currentDigests()))";
  const { stdout } = await execa('node', ['--import', 'tsx', '--input-type=module', '-e', script], {
    cwd: copy,
  });
  const { points, jobs } = JSON.parse(stdout);
  return { ...Object.fromEntries(POINTS.map((name, i) => [name, points[i]])), ...jobs };
}

let original: Record<string, string>;
beforeAll(async () => {
  for (const name of ['core', 'flow', 'rtl-templates', 'package.json', 'tsconfig.json'])
    cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(copy, 'node_modules'));
  original = await digests();
});

type Edit = [file: string, from: string, to: string];

async function changedBy(edits: Edit[]) {
  const texts = edits.map(([file]) => readFileSync(path.join(copy, file), 'utf8'));
  for (const [i, [file, from, to]] of edits.entries()) {
    expect(texts[i]).toContain(from);
    writeFileSync(path.join(copy, file), texts[i].replace(from, to));
  }
  const edited = await digests().finally(() => {
    for (const [i, [file]] of edits.entries()) writeFileSync(path.join(copy, file), texts[i]);
  });
  return Object.keys(original).filter((name) => edited[name] !== original[name]);
}

it('no digest changes with a comment, a function that no step calls, or the wording of a report', async () => {
  const changed = await changedBy([
    ['flow/timing/analyze.ts', 'export async function', '// A remark.\nexport async function'],
    ['rtl-templates/common/orbgrand_h_memory.sv', 'in registers', 'in flip-flops'],
    ['core/format.ts', 'export function', 'export const spare = 1;\nexport function'],
    ['flow/reports/files.ts', 'First mismatch', 'Earliest mismatch'],
  ]);
  expect(changed).toEqual([]);
});

it.each([
  ['the mapping', 'flow/synthesis/scripts.ts', '-R,10000', '-R,100', POINTS],
  [
    "one architecture's RTL",
    'rtl-templates/wired/orbgrand_add.sv',
    'endmodule',
    'wire spare;\nendmodule',
    pointsWith(/^wired/),
  ],
  [
    'the stimulus',
    'flow/simulation/stimulus.ts',
    'NOISY_FRAMES = 700',
    'NOISY_FRAMES = 70',
    pointsWith(/full/),
  ],
  [
    'the fast decoder',
    'core/decoders/orbgrand.ts',
    'return found > 0',
    'return found > 1',
    [...pointsWith(/full|unsimulated/), 'errorRate'],
  ],
])('an edit of %s changes only the digests that depend on it', async (_, file, from, to, changed) => {
  expect(await changedBy([[file, from, to]])).toEqual(changed);
});
