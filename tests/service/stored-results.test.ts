// Results that format 1 stored, and what later runs may do to them. The tests build on each other.
// The backup holds five small points and a search, and was written by the release: never regenerate it.
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { isFinished } from '#core/api/common';
import { eventually } from '../../harness/processes';
import { card, dashboard, expectAccessible, markCount, soon } from '../dashboard/dashboard';

const backup = path.join(import.meta.dirname, '../fixtures/format-1-results.backup.gz');
const session = dashboard({ worker: false, backup });
const api: typeof session.product.api = (route, call) => session.product.api(route, call);
const points: Record<string, { id: string }> = {};

beforeAll(async () => {
  for (const sweep of (await api('listSweeps')).items)
    points[sweep.name] = (await api('getSweep', sweep)).points[0];
});

async function withWorker<T>(env: Record<string, string>, work: () => Promise<T>) {
  await session.product.startWorker(env);
  return work().finally(() => session.product.stopWorkers());
}

async function rerun({ id }: { id: string }) {
  await api('rerunPoint', { id, body: {} });
  await eventually('the re-run', async () => isFinished((await api('getPoint', { id })).status), 300);
  return api('getPoint', { id });
}

const resultOf = ({ status, metrics, margins, verification, evaluation, artifacts }) => ({
  status,
  metrics,
  margins,
  verification,
  evaluation,
  artifacts,
});

const theSearch = async () => api('getSearch', (await api('listSearches')).items[0]);

describe('results of format 1', () => {
  it('have the margin that their reports gave', async () => {
    const { margins, origins } = await api('getPoint', points.Verified);
    const report = await (
      await api('pointArtifact', { ...points.Verified, name: 'reports/error-rate.txt' })
    ).text();
    expect(report).toContain(`± ${margins.requiredSnrDb} dB`);
    expect(origins).toEqual({});
  });

  it('are ungated, as is their search, and have averages that equal their worst cases', async () => {
    const { point, metrics, evaluation } = await api('getPoint', points.Verified);
    expect([point.clockGating, evaluation?.point.clockGating]).toEqual(['off', 'off']);
    expect(metrics).toMatchObject({
      averageLatencyNs: metrics.latencyNs,
      averageThroughputGbps: metrics.throughputGbps,
    });
    const { spec, trials } = await theSearch();
    expect(spec.parameters.clockGating).toEqual(['off']);
    expect(trials.map(({ design }) => design.point.clockGating)).toEqual(['off']);
    const page = await session.open(`/points/${points.Verified.id}`);
    expect(await card(page, 'Clock gating').innerText()).toMatch(
      /Clock gating is off.*Build it with clock gates/s,
    );
  });

  it('that were not simulated have the pace that simulation gives, marked as derived', async () => {
    const { latencyCycles, latencyNs, bitsPerCycle, throughputGbps } = (
      await api('getPoint', points.Verified)
    ).metrics;
    const origins = { latencyCycles: 'derived', bitsPerCycle: 'derived' };
    const metrics = { latencyCycles, latencyNs, bitsPerCycle, throughputGbps };
    expect(await api('getPoint', points['Synthesis only'])).toMatchObject({
      origins,
      metrics: { ...metrics, energyPjPerBit: null },
    });
    const unsimulated = await api('getPoint', points['Without Verilator']);
    expect(unsimulated).toMatchObject({ origins, metrics });
    expect(unsimulated.metrics.energyPjPerBit).toBeCloseTo(unsimulated.metrics.powerMw / throughputGbps, 12);
  });

  it('stand again where a re-run had broken off, on the front of their own operating SNR', async () => {
    const revived = points['Verified, then a re-run broke off'];
    expect(revived).toMatchObject({
      status: 'done',
      error: null,
      rerunError: expect.stringContaining('no-such-yosys'),
    });
    const { fronts } = await api('fronts', { query: { objectives: 'areaMm2,powerMw' } });
    expect(fronts).toMatchObject([
      { operatingSnrDb: 3, points: [{ id: revived.id }] },
      { operatingSnrDb: 5.75, points: [{ id: points.Verified.id }] },
    ]);
  });

  it('are all on the main plot, and the pages say what is derived', async () => {
    const page = await session.open('/?paper=off');
    const plot = card(page, 'Area against worst-case latency');
    await soon(() => markCount(plot)).toBe(4);
    expect(await plot.innerText()).toMatch(
      /2 on the front · 2 unverified.*derived from what their architecture promises/s,
    );
    expect(await card(page, 'Points').innerText()).toMatch(/\d\.\d\d ± 0\.\d\d/);
    const point = await session.open(`/points/${points['Without Verilator'].id}`);
    expect(await point.locator('[data-metric=latencyCycles]').innerText()).toMatch(/6 cycles.*derived/s);
  });
});

describe('a search in which a candidate crashed', () => {
  it('is incomplete, and names the candidate and the cause', async () => {
    const search = await theSearch();
    expect(search).toMatchObject({
      ending: 'incomplete',
      unevaluated: [{ design: { point: { b: 2 } }, reason: expect.stringContaining('no-such-yosys') }],
    });
    const page = await session.open(`/search/${search.id}`);
    expect(await card(page, 'Could not evaluate 1 candidate').innerText()).toMatch(/B 2.*no-such-yosys/s);
    expect(await page.getByRole('heading', { name: 'Nothing fits', exact: true }).count()).toBe(0);
    await expectAccessible(page);
  });
});

describe('a re-run', () => {
  it('that breaks off leaves a verified result as it was, and a search incomplete', () =>
    withWorker({ ORBGRAND_YOSYS: 'missing-yosys' }, async () => {
      const before = await api('getPoint', points.Verified);
      const after = await rerun(before);
      expect(resultOf(after)).toEqual(resultOf(before));
      expect(after).toMatchObject({ error: null, rerunError: expect.stringContaining('missing-yosys') });

      const { spec } = await theSearch();
      const values = Object.entries(spec.parameters).map(([key, list]) => `${key}=${list}`);
      const { stdout, stderr, exitCode } = await session.product.cli(
        ...['search', '--code', spec.code, '--target-bler', '0.01', '--limit', 'areaMm2=2e-4', '--wait'],
        ...['--values', ...values],
      );
      expect(stdout).toMatch(/could not be evaluated.*Could not evaluate: .*B 2.*missing-yosys/s);
      // The other candidate's stored result is stale, so the search asked for it again.
      expect([exitCode, stderr]).toEqual([1, expect.stringContaining('2 candidates could not be evaluated')]);
    }));

  it('without Verilator replaces neither a verified result nor a mismatch', () =>
    withWorker({ ORBGRAND_VERILATOR: 'missing-verilator' }, async () => {
      const before = await api('getPoint', points.Verified);
      const after = await rerun(before);
      expect(resultOf(after)).toEqual(resultOf(before));
      expect(after.rerunError).toContain('Verilator');
      const page = await session.open(`/points/${after.id}`);
      expect(await page.locator('main').innerText()).toMatch(/this is the earlier result.*Verilator/s);

      const faulty = points['Verified, then a re-run broke off'];
      await session.product.sql('UPDATE points SET mismatches = 3 WHERE id = $1', [faulty.id]);
      expect(await rerun(faulty)).toMatchObject({
        status: 'failed',
        verification: { frames: 1020, mismatches: 3 },
        error: expect.stringContaining('3 of 1020 frames'),
      });
    }));

  it('of synthesis alone keeps the power of an unverified result', () =>
    withWorker({}, async () => {
      const { id } = points['Without Verilator'];
      await session.product.sql('UPDATE points SET synthesis_only = true WHERE id = $1', [id]);
      const before = await api('getPoint', { id });
      expect(resultOf(await rerun(before))).toEqual(resultOf(before));
    }));

  it('that works clears the note, and lets the search finish', () =>
    withWorker({}, async () => {
      const before = await api('getPoint', points.Verified);
      const after = await rerun(before);
      expect(after).toMatchObject({ status: 'done', rerunError: null });
      expect(after.margins.requiredSnrDb).toBeCloseTo(before.margins.requiredSnrDb, 2);
      await api('resumeSearch', { id: (await theSearch()).id, body: {} });
      await eventually('the search', async () => (await theSearch()).ending, 300);
      expect(await theSearch()).toMatchObject({ unevaluated: [], recommended: { point: { b: 2 } } });
    }));
});
