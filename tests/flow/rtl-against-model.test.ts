import { describe, expect, it } from 'vitest';
import { patternStageCount } from '#core/design-point';
import { promisedPace } from '#core/pace';
import { ARCHITECTURES, SCHEDULES, SORTERS } from '#core/parameters';
import { Random } from '#core/random';
import { compareOutputs, readOutputs } from '#flow/simulation/compare';
import type { Cycle } from '#flow/simulation/cycles';
import { FrameSource, fullSizeCode } from '#flow/simulation/frame-source';
import { observePace } from '#flow/simulation/observed-pace';
import { vectorFiles } from '#flow/simulation/vector-files';
import { testContext } from '../support/flow-context';
import { designOf, runIn } from './hardware-support';

const context = testContext();
type Design = Awaited<ReturnType<typeof designOf>>;

function randomInput(seed: number) {
  const random = new Random(seed);
  const pick = <T>(choices: readonly T[]) => choices[random.below(choices.length)];
  const n = pick([8, 8, 16, 32]);
  const [qS, rows] = [1 + random.below(11), 1 + random.below(Math.min(n - 1, 9))];
  // Lengths below N exercise the padding.
  const length = n - random.below(Math.min(4, n - rows));
  const code = `random-${length}-${length - 1 - random.below(rows)}-${seed}`;
  return {
    n,
    qS,
    qMax: qS * (1 + random.below(5)),
    rMin: 1 - rows / n,
    b: pick([2, 3, 5, 8]),
    schedule: pick(SCHEDULES),
    sorter: pick(SORTERS),
    sorterDepth: random.below(7),
    code,
  };
}

const CORNERS = [
  { n: 8, qMax: 1, qS: 1, rMin: 0.875, b: 2 },
  { n: 8, qMax: 255, qS: 51, rMin: 0.125, b: 16, sorterDepth: 6 },
  { n: 8, qMax: 5, qS: 1, rMin: 0.5, b: 2, sorter: 'pruned', sorterDepth: 1 },
];

async function runInIcarus(design: Design, code: Design['code'], defines: string[]) {
  const source = new FrameSource(design, code, 5);
  const frames = [
    ...source.spread(4 * (patternStageCount(design.point) + 2), 0),
    ...Array.from({ length: 30 }, () => source.noisy(1)),
  ];
  const idle = { noise: new Uint8Array(design.point.n * design.point.b).fill(1) };
  const stimulus = frames.flatMap((frame, i): Cycle[] => (i % 5 === 4 ? [idle, { frame }] : [{ frame }]));
  const files = {
    ...design.sources,
    ...design.testbench,
    ...vectorFiles(design, code, stimulus),
  };
  const compile = [
    'iverilog',
    '-g2012',
    ...defines,
    '-s',
    'orbgrand_testbench',
    '-o',
    'run',
    ...Object.keys(design.sources),
    'orbgrand_testbench.sv',
  ];
  const transcript = await runIn(files, compile, ['vvp', '-n', 'run']);
  const outputs = readOutputs(transcript);
  expect(compareOutputs(design.point, stimulus, outputs)).toEqual({ frames: frames.length, mismatches: [] });
  expect(transcript).toContain(' 0 mismatches');
  expect(observePace(design.point, stimulus, outputs).mismatches).toEqual([]);
  const { variable, latencyCycles } = promisedPace(design.point);
  if (!variable) expect(transcript).toContain(`latency ${latencyCycles} cycles`);
  return [...outputs.values()].map(({ found, codeword }) => found && codeword);
}

describe.each([...CORNERS, ...[1, 2, 3, 4, 5].map(randomInput)])('%j', (input) => {
  it('gives the frames of the model in all four architectures, in each of their bodies', async () => {
    const [programmable, wired, timeShared, serial] = await Promise.all(
      ARCHITECTURES.map((architecture) => designOf({ ...input, architecture }, context)),
    );
    for (const [code, defines] of [
      [wired.code, []],
      [fullSizeCode(wired.point), ['-DSYNTHESIS', '-DORBGRAND_CELLS']],
    ]) {
      const answers = await runInIcarus(wired, code, defines);
      for (const same of [programmable, timeShared])
        expect(await runInIcarus(same, code, defines)).toEqual(answers);
      expect(await runInIcarus(serial, code, defines)).toHaveLength(answers.length);
    }
  });

  it.each([
    ['programmable', '-DOTHER'],
    ['programmable', '-DSYNTHESIS'],
    ['wired', '-DOTHER'],
    ['time-shared', '-DSYNTHESIS'],
    ['serial', '-DOTHER'],
    ['serial', '-DORBGRAND_CELLS'],
  ])('lints as %s with %s', async (architecture, define) => {
    const { sources } = await designOf({ ...input, architecture }, context);
    expect(
      await runIn(sources, [
        'verilator',
        '--lint-only',
        '-Wall',
        '--top-module',
        'orbgrand_decoder',
        define,
        ...Object.keys(sources),
      ]),
    ).toBe('');
  });
});
