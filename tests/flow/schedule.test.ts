import { expect, it } from 'vitest';
import { noiseSigma } from '#core/channel';
import { Random } from '#core/random';
import { TRAINING_RATE } from '#core/schedules/lut-training';
import { packSchedule } from '#core/schedules/packed-schedule';
import { buildSchedule } from '#core/schedules/weight-order';
import { isPruningLossless } from '#core/sorter';
import { loadSchedule, trainLut } from '#flow/schedule';
import { testContext } from '../support/flow-context';

const context = testContext();

it("keeps pruning lossless at the paper's size, with a LUT that covers what the paper's does", async () => {
  const spec = { n: 128, qMax: 8192, schedule: 'la-ilwo', qLut: 512 };
  const patterns = await loadSchedule(spec, context);
  expect(new Set(patterns.map(String)).size).toBe(8192);
  expect(isPruningLossless(128, patterns)).toBe(true);
  expect((await trainLut(spec, context)).coverage).toBeGreaterThan(0.9985);
});

it('gives the shares that counting the patterns of noisy frames gives', async () => {
  const random = new Random(4);
  const counts = new Map();
  let withErrors = 0;
  for (let i = 0; i < 100_000; i++) {
    const received = Array.from({ length: 16 }, () => 1 + noiseSigma(3, TRAINING_RATE) * random.gaussian());
    const pattern = received.sort((a, b) => Math.abs(a) - Math.abs(b)).flatMap((y, v) => (y < 0 ? [v] : []));
    counts.set(String(pattern), (counts.get(String(pattern)) ?? 0) + 1);
    withErrors += Number(pattern.length > 0);
  }
  const { patterns, shares, coverage } = await trainLut({ n: 16, qLut: 8, trainingSnrDb: 3 }, context);
  const counted = patterns.map((pattern) => counts.get(String(pattern)) / withErrors);
  for (const [i, share] of shares.entries()) expect(Math.abs(counted[i] / share - 1)).toBeLessThan(0.12);
  expect(counted.reduce((a, b) => a + b)).toBeCloseTo(coverage, 1.7);
  expect(shares).toEqual(shares.toSorted((a, b) => b - a));
});

it.each([
  [8, 255, 255, 14],
  [16, 3000, 3000, -2],
  [256, 700, 600, 14],
])(
  'lists distinct patterns for N = %i, Q_max = %i, Q_LUT = %i at %i dB',
  async (n, qMax, qLut, trainingSnrDb) => {
    const patterns = await loadSchedule({ n, qMax, schedule: 'la-lwo', qLut, trainingSnrDb }, context);
    expect(new Set(patterns.map(String)).size).toBe(qMax);
    expect(patterns.every((pattern) => pattern.every((v, i) => v < n && v > (pattern[i - 1] ?? -1)))).toBe(
      true,
    );
  },
);

it('has no LUT at Q_LUT = 0 or in a schedule without one', async () => {
  const plain = buildSchedule('ilwo', 32, 100);
  expect(await loadSchedule({ n: 32, qMax: 100, schedule: 'la-ilwo', qLut: 0 }, context)).toEqual(plain);
  expect(await loadSchedule({ n: 32, qMax: 100, schedule: 'ilwo', qLut: 50 }, context)).toEqual(plain);
});

it.each([64, 4096, 8192])('packs the same %i patterns as it lists', async (qMax) => {
  const spec = { n: 128, qMax, schedule: 'la-ilwo', qLut: 512 };
  const listed = await loadSchedule(spec, context);
  const packed = packSchedule({ order: 'ilwo', n: 128, qMax, lut: (await trainLut(spec, context)).patterns });
  const unpack = (i) => (i === 0 ? [] : [...unpack(packed.prefixes[i]), packed.lasts[i]]);
  expect(Array.from({ length: packed.count }, (_, i) => unpack(i + 1))).toEqual(listed);
  expect(packed.isPruningLossless).toBe(isPruningLossless(128, listed));
});
