import { describe, expect, it } from 'vitest';
import { noiseSigma, transmit } from '#core/channel';
import { builtinCode } from '#core/codes/catalogue';
import { referenceDecoder } from '#core/decoders/reference';
import { parseDesignPoint } from '#core/design-point';
import { gaussianTail } from '#core/error-rate/gaussian';
import { parseRunSpec } from '#core/error-rate/run-spec';
import { Random } from '#core/random';
import { pointErrorRate } from '#flow/error-rate/point-error-rate';
import { runErrorRate } from '#flow/error-rate/run';
import { stageActivation } from '#flow/error-rate/stage-activation';
import { loadSchedule } from '#flow/schedule';
import { testContext } from '../support/flow-context';

const context = testContext();
const threeCores = testContext(3);
const code = builtinCode('bch-15-7');

/** Fails any step that is not in the cache. */
const cacheOnly = {
  ...context,
  cache: { get: (key) => context.cache.get(key), withLock: () => Promise.reject(new Error('Not cached.')) },
};

describe('a run', () => {
  const spec = parseRunSpec({ qMax: 64, b: 4, snrsDb: [2, 7], precision: 0.05, seed: 5 });

  it('depends on its seed and not on the number of threads, and hands over each point', async () => {
    const seen = [];
    const { points } = await runErrorRate(spec, code, context, (point) => seen.push(point));
    expect(seen).toEqual(points);
    expect(points.map(({ snrDb }) => snrDb)).toEqual([2, 7]);
    expect(await runErrorRate(spec, code, threeCores)).toEqual({ points });
    expect(await runErrorRate({ ...spec, snrsDb: [7] }, code, cacheOnly)).toEqual({ points: [points[1]] });
    expect((await runErrorRate({ ...spec, seed: 6 }, code, context)).points[1].bler).not.toBe(points[1].bler);
  });

  it("stops in the middle of a point, with the signal's reason", async () => {
    const controller = new AbortController();
    const endless = { ...spec, snrsDb: [-5, 18], method: 'plain', budgetSeconds: 86_400 };
    const stopSoon = () => void setTimeout(() => controller.abort(new Error('Cancelled.')), 200);
    await expect(
      runErrorRate(endless, code, { ...context, signal: controller.signal }, stopSoon),
    ).rejects.toThrow('Cancelled.');
  });
});

describe("a point's required SNR", () => {
  const base = { n: 16, qMax: 128, qS: 16, rMin: 0.5, code: code.id };
  const required = async (fields, from = context) => {
    const point = parseDesignPoint({ ...base, ...fields });
    return pointErrorRate(point, builtinCode(point.code), from);
  };

  it('is that of uncoded BPSK for a repetition code', async () => {
    const { requiredSnrDb, curve } = await required({
      code: 'parity-2-1',
      targetBler: gaussianTail(Math.sqrt(2 * 10 ** 0.93)),
    });
    expect(Math.abs(requiredSnrDb - 9.3)).toBeLessThan(0.04);
    expect(curve.map(({ snrDb }) => snrDb)).toEqual(
      curve.map(({ snrDb }) => snrDb).toSorted((a, b) => a - b),
    );
    expect(curve.at(-1).bler).toBeLessThan(1e-7);
  });

  it('worsens as Q_max or B falls, and is shared by points that decode alike', async () => {
    const result = await required({});
    expect((await required({ qMax: 16 })).requiredSnrDb).toBeGreaterThan(result.requiredSnrDb + 0.5);
    expect((await required({ b: 2 })).requiredSnrDb).toBeGreaterThan(result.requiredSnrDb + 0.5);
    expect(
      await required({ qS: 64, rMin: 0.25, architecture: 'wired', mapping: 'speed' }, cacheOnly),
    ).toEqual(result);
  });

  it('is null, with the reason, where the target is out of reach', async () => {
    const result = await required({ n: 64, rMin: 1 / 64, code: 'bch-63-1', qMax: 1, qS: 1 });
    expect(result).toMatchObject({
      requiredSnrDb: null,
      note: expect.stringContaining('does not reach BLER 1e-5'),
    });
  });
});

describe('stage activation', () => {
  const point = parseDesignPoint({
    n: 16,
    qMax: 120,
    qS: 24,
    rMin: 0.5,
    b: 3,
    sorter: 'full',
    code: code.id,
  });

  it('is the share of frames that the reference decoder carries into each stage', async () => {
    const decode = referenceDecoder(code, 16, await loadSchedule(point, context), false);
    const random = new Random(2);
    const queries = Array.from(
      { length: 30_000 },
      () => decode(transmit(new Uint8Array(15), noiseSigma(2, 7 / 15), point, random)).queries,
    );
    const [shares] = await stageActivation(point, code, [2], context);
    expect(shares).toHaveLength(5);
    for (const [stage, share] of shares.entries()) {
      const counted = queries.filter((count) => count - 1 > stage * 24).length / queries.length;
      expect(Math.abs(share / counted - 1)).toBeLessThan(stage === 0 ? 0.01 : 0.12);
    }
  });

  it('resolves stages that plain Monte Carlo would never see, and serves any Q_S from the cache', async () => {
    const [shares] = await stageActivation(point, code, [11], context);
    expect(shares.at(-1)).toBeGreaterThan(0);
    expect(shares.at(-1)).toBeLessThan(1e-8);
    const [finer] = await stageActivation({ ...point, qS: 12 }, code, [11], cacheOnly);
    expect(finer.filter((_, stage) => stage % 2 === 0)).toEqual(shares);
    expect(finer).toEqual(finer.toSorted((a, b) => b - a));
  });
});
