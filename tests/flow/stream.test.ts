// The AXI4-Stream wrapper in Icarus, and the C model, both against the reference decoder.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ARCHITECTURES } from '#core/parameters';
import { withLlrsPerBeat } from '#core/stream-interface';
import { modelFiles } from '#flow/bundle/model';
import { type Files, inFolder } from '#flow/scratch';
import { buildStimulus } from '#flow/simulation/stimulus';
import { vectorFiles } from '#flow/simulation/vector-files';
import { STREAM_TESTBENCH, streamTestbench } from '#flow/stream/testbench';
import { streamWrapper } from '#flow/stream/wrapper';
import { testContext } from '../support/flow-context';
import { designOf, runIn } from './hardware-support';

const context = testContext();
const SMALL = { n: 8, qMax: 12, qS: 2, rMin: 0.5, b: 4, schedule: 'ilwo' };

async function core(input: object, seed = 1) {
  const design = await designOf({ ...SMALL, ...input }, context);
  const rtl = { ...design.sources, ...streamWrapper(design, design, design.code) };
  return { rtl, bench: streamTestbench(design, design.code, seed) };
}

function simulate({ rtl, bench }: { rtl: Files; bench: Files }, llrsPerBeat: number, seed = 1) {
  const sources = [...Object.keys(rtl), `${STREAM_TESTBENCH}.sv`];
  const width = `-P${STREAM_TESTBENCH}.LlrsPerBeat=${llrsPerBeat}`;
  return runIn(
    { ...rtl, ...bench },
    ['iverilog', '-g2012', '-s', STREAM_TESTBENCH, width, '-o', 'bench', ...sources],
    ['vvp', '-n', 'bench', `+seed=${seed}`],
  );
}

function expectAllAccountedFor(output: string) {
  const [frames, results, dropped, mismatches] = (/done: .*/.exec(output)?.[0].match(/\d+/g) ?? []).map(
    Number,
  );
  expect(mismatches, output).toBe(0);
  expect(results + dropped).toBe(frames);
  expect(results).toBeGreaterThan(frames / 2);
  expect(dropped).toBeGreaterThan(0);
}

describe.each(ARCHITECTURES)('the wrapper of %s', (architecture) => {
  it('keeps the decoder’s throughput at full width, and lints clean', async () => {
    const built = await core({ architecture });
    expectAllAccountedFor(await simulate(built, architecture === 'serial' ? 1 : 8));
    for (const rtl of [built.rtl, withLlrsPerBeat(built.rtl, 2)]) {
      const lint = [
        'verilator',
        '--lint-only',
        '-Wall',
        '--top-module',
        'orbgrand_axis',
        ...Object.keys(rtl),
      ];
      expect(await runIn(rtl, lint)).not.toContain('%Warning');
    }
  });

  it('loses and repeats nothing, whatever the code, the widths and the stalls', async () => {
    const cases = fc.record({
      sizes: fc.constantFrom(
        { n: 8, code: 'hamming-7-4' },
        { n: 8, code: 'ebch-8-4' },
        { n: 16, code: 'hamming-7-4', rMin: 0.75 },
        { n: 16, code: 'bch-15-7' },
      ),
      b: fc.constantFrom(2, 5, 8, 9, 16),
      qS: fc.constantFrom(1, 3, 12),
      llrsPerBeat: fc.constantFrom(1, 2, 4, 8, 16),
      seed: fc.integer({ min: 1, max: 1e6 }),
    });
    const property = fc.asyncProperty(cases, async ({ sizes, llrsPerBeat, seed, ...rest }) => {
      const built = await core({ architecture, ...sizes, ...rest }, seed);
      expectAllAccountedFor(await simulate(built, Math.min(sizes.n, llrsPerBeat), seed));
    });
    await fc.assert(property, { seed: ARCHITECTURES.indexOf(architecture), numRuns: 5, endOnFailure: true });
  });
});

it.each([
  [
    'wraps -128 round to zero',
    'wired',
    8,
    'quantise',
    'magnitude[Width-1:B-1]',
    'magnitude[Width-2:B-1]',
    'wrong',
  ],
  [
    'ignores a full queue',
    'wired',
    8,
    'results',
    "(reserved_q ^ read_q) != {1'b1, LogDepth'(0)}",
    "1'b1",
    'wrong',
  ],
  ['drops a stalled result', 'wired', 8, 'results', 'reads || (valid_o && !ready_i)', 'reads', 'changed'],
  ['has too short a queue', 'wired', 8, '', '(Latency + 1) / Beats + 2', '4', 'throughput'],
  [
    'keeps the beats after a late tlast',
    'wired',
    2,
    'framer',
    '(dropping_q || is_due) && !last_i',
    "1'b0",
    'wrong',
  ],
  ['leaves old LLRs after an early tlast', 'wired', 2, 'collect', "takes && index_i == '0", "1'b0", 'wrong'],
  [
    'keeps its place in a frame through a reset',
    'serial',
    1,
    'framer',
    '!rst_ni',
    "!rst_ni && index_o === 'x",
    'wrong',
  ],
  ['overwrites its one result', 'serial', 1, '', 'room || !completes', "1'b1", 'changed'],
])(
  'the test bench catches a wrapper that %s',
  async (_, architecture, llrsPerBeat, part, right, wrong, fault) => {
    const { rtl, bench } = await core({ architecture });
    const file = `orbgrand_axis${part && `_${part}`}.sv`;
    expect(rtl[file]).toContain(right);
    const output = await simulate(
      { rtl: { ...rtl, [file]: rtl[file].replace(right, wrong) }, bench },
      llrsPerBeat,
    );
    expect(output).toContain(fault);
    expect(output).not.toContain(' 0 mismatches');
  },
);

describe('the C model', () => {
  async function check(input: object, change = (model: Files) => model) {
    const design = await designOf({ ...SMALL, ...input }, context);
    const { code } = design;
    const files = {
      ...inFolder('model', change(modelFiles(design, code))),
      ...vectorFiles(design, code, buildStimulus(design, code).cycles),
      ...streamTestbench(design, code),
    };
    const flags = ['-std=c99', '-pedantic', '-Wall', '-Wextra', '-Werror', '-fsanitize=address,undefined'];
    return runIn(
      files,
      ['cc', ...flags, '-o', 'check', 'model/check_model.c', 'model/orbgrand_model.c'],
      ['./check'],
    );
  }

  it.each([
    { architecture: 'wired', n: 16, qMax: 64, qS: 16, b: 2, sorter: 'pruned' },
    { architecture: 'serial', n: 16, qMax: 64, b: 3 },
    { architecture: 'programmable', n: 128, qMax: 16, qS: 8, b: 16, rMin: 0.25 },
  ])('agrees with the vectors of %j', async (input) => {
    expect(await check(input)).toMatch(/^done: \d{4} frames, 0 mismatches$/);
  });

  it('fails its check with the other sorter, which orders equal magnitudes differently', async () => {
    const other = (model: Files) => ({
      ...model,
      'orbgrand_design.h': model['orbgrand_design.h'].replace('SORTER 1', 'SORTER 0'),
    });
    await expect(check({ architecture: 'serial', b: 2 }, other)).rejects.toThrow(/, [1-9]\d* mismatches/);
  });
});
