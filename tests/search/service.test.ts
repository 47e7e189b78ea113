// Real Postgres, workers, Yosys, Verilator and Chromium. The tests build on each other's evaluated points.
import { describe, expect, it } from 'vitest';
import { isFinished } from '#core/api/common';
import type { Search, SearchRequest } from '#core/api/searches';
import { type DesignPoint, pointKey } from '#core/design-point';
import type { Evaluation } from '#core/evaluation';
import { decoderKey, type Result, resultsOf } from '#core/search/knowledge';
import { meetsLimit, type SearchMetric } from '#core/search/quantities';
import { boundsOf } from '#core/search/screening';
import { eventually } from '../../harness/processes';
import { problemOf, runSearch } from '../../harness/search';
import { button, card, dashboard, expectAccessible, markCount, soon, visit } from '../dashboard/dashboard';

const session = dashboard({});
const api: typeof session.product.api = (route, call) => session.product.api(route, call);

const WORKLOAD = { code: 'bch-7-4', targetBler: 1e-3 };
const HARDWARE = { n: 8, rMin: 0.625, b: 4, schedule: 'ilwo', sorterDepth: 0 };
const REQUEST = {
  ...WORKLOAD,
  parameters: { ...HARDWARE, qMax: [1, 4, 8], qS: [1, 4], architecture: ['programmable', 'wired'] },
  limits: { latencyCycles: 7, requiredSnrDb: 7 },
  objectives: ['areaMm2', 'latencyNs', 'requiredSnrDb'],
  budget: 3,
  batch: 1,
};

async function searchWhen(id: string, test: (search: Search) => boolean) {
  await eventually(`search ${id}`, async () => test(await api('getSearch', { id })), 400);
  return api('getSearch', { id });
}

const ended = (id: string) => searchWhen(id, ({ status }) => isFinished(status));
const start = async (body: SearchRequest) => (await api('createSearch', { body })).id;

async function resultOfPoint(id: string) {
  return resultsOf((await api('getPoint', { id })).evaluation as Evaluation)[0];
}

describe('a search on the service', { timeout: 900_000 }, () => {
  let first: Search;
  /** A request all of whose candidates are evaluated. */
  let known: SearchRequest;

  it('is stopped, resumed and restarted, and still chooses as if undisturbed', async () => {
    const { product } = session;
    const parameters = { ...WORKLOAD, ...HARDWARE, qMax: 4, qS: 4 };
    const [earlier] = (await product.finished((await api('createSweep', { body: { parameters } })).id, 400))
      .points;
    const id = await start({ ...REQUEST, budget: 2 });

    await searchWhen(id, ({ trials }) => trials.length > 0);
    const stopped = await api('cancelSearch', { id });
    const sweepId = stopped.sweepId as string;
    expect(stopped).toMatchObject({ status: 'cancelled', ending: null, knownCount: 1 });
    expect((await api('getSweep', { id: sweepId })).counts).toMatchObject({ queued: 0, running: 0 });

    await api('resumeSearch', { id, body: { budget: REQUEST.budget } });
    await searchWhen(id, ({ trials }) => trials.length > 1);
    await product.launcher.stop();
    await product.start();
    first = await ended(id);

    expect(first).toMatchObject({ status: 'done', error: null, knownCount: 1, nearest: null });
    expect(first.ruledOut.map(({ metric }) => metric)).toEqual(['requiredSnrDb', 'latencyCycles']);
    const designs = [earlier, ...first.trials.map(({ design }) => design)];
    expect((await api('getSweep', { id: sweepId })).points.map((one) => one.id)).toEqual(
      designs.map((one) => one.id),
    );
    expect((await api('getPoint', { id: earlier.id })).attempts).toBe(1);
    expect(first.recommended).toMatchObject({ status: 'done', verification: { mismatches: 0 } });
    expect(first.recommended?.metrics.requiredSnrDb).toBeLessThanOrEqual(7);

    const problem = problemOf(REQUEST);
    const results = await Promise.all(designs.map((one) => resultOfPoint(one.id)));
    const resultOf = (point: DesignPoint) => {
      const run = first.errorRates.find(({ decoder }) => decoderKey(decoder) === decoderKey(point));
      return (
        results.find((one) => pointKey(one.point) === pointKey(point)) ??
        ({ metrics: run, margins: { requiredSnrDb: run?.marginDb } } as unknown as Result)
      );
    };
    const undisturbed = runSearch(problem, resultOf, [results[0]]);
    expect(first.trials.map(({ design, predicted }) => ({ point: design.point, predicted }))).toEqual(
      undisturbed.picks,
    );
    expect(first.ending).toBe(undisturbed.ending);

    for (const { point, metrics } of results) {
      for (const [key, bound] of Object.entries(boundsOf(point, problem)) as [SearchMetric, number][]) {
        expect(meetsLimit(key, bound, metrics[key] as number), `the bound on ${key}`).toBe(true);
      }
    }
    const wired = designs.find(({ point }) => point.architecture === 'wired')?.point as DesignPoint;
    const { qMax, qS, mapping, architecture } = wired;
    known = { ...WORKLOAD, parameters: { ...HARDWARE, qMax, qS, mapping, architecture } };
  });

  it('evaluates nothing that is known, from the command line too', async () => {
    const values = Object.entries(known.parameters as object).map(([key, value]) => `${key}=${value}`);
    const flags = ['--code', 'bch-7-4', '--target-bler', '1e-3', '--wait', '--values', ...values];
    const [fitting, failing, mistyped] = await Promise.all([
      session.product.cli('search', ...flags, '--json'),
      session.product.cli('search', ...flags, '--limit', 'powerMw=1e-6'),
      session.product.cli('search', ...flags, '--limit', 'powerMw<1'),
    ]);
    expect(JSON.parse(fitting.stdout)).toMatchObject({
      ending: 'exhausted',
      trialCount: 0,
      knownCount: 1,
      front: [{}],
    });
    expect(failing.stdout).toMatch(
      /“Power at most 0.000001 mW” fails.*\nNearest: .*\n.*\n.*cannot change after fabrication/,
    );
    expect(mistyped.stderr).toContain('--limit takes the form');
    expect([fitting, failing, mistyped].map(({ exitCode }) => exitCode)).toEqual([0, 1, 2]);
  });

  it('refuses bad requests by field, and stores none', async () => {
    const { total } = await api('listSearches');
    await expect(start({ ...REQUEST, limits: { areaMm2: -1 } })).rejects.toMatchObject({
      status: 400,
      field: 'areaMm2',
    });
    await expect(start({})).rejects.toMatchObject({ status: 400, field: 'code' });
    await expect(api('resumeSearch', { id: first.id, body: { budget: 1 } })).rejects.toMatchObject({
      field: 'budget',
    });
    await expect(api('deleteSearch', { id: first.known[0].id })).rejects.toMatchObject({ status: 404 });
    expect((await api('cancelSearch', { id: first.id })).status).toBe('done');
    expect((await api('listSearches')).total).toBe(total);
  });

  it('stops when its sweep is cancelled, and goes when its sweep is deleted', async () => {
    const id = await start({ code: 'bch-15-7', batch: 3 });
    const sweepId = (await searchWhen(id, ({ trials }) => trials.length > 0)).sweepId as string;
    await api('cancelSweep', { id: sweepId });
    expect(await ended(id)).toMatchObject({ status: 'cancelled', trialCount: 3, recommended: null });
    await api('deleteSweep', { id: sweepId });
    await expect(api('getSearch', { id })).rejects.toMatchObject({ status: 404 });
    await soon(() => session.product.sql('SELECT FROM jobs WHERE id = $1', [id])).toEqual([]);
  });

  it('shows its findings, with predictions marked', async () => {
    const page = await session.open(`/search/${first.id}`);
    const finding = card(page, 'Recommended design');
    expect(await finding.getByRole('link', { name: 'Open the design' }).getAttribute('href')).toBe(
      `/points/${first.recommended?.id}`,
    );
    expect(await card(page, 'Ruled out').innerText()).toMatch(
      /Worst-case latency at most 7 cycles rules out 8 candidates/,
    );
    expect(await card(page, 'Points tried').innerText()).toMatch(/predicted [\d.e-]+ to /);
    await soon(() => markCount(card(page, 'Predicted against evaluated'))).toBe(first.trialCount);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Explore results' }).click();
    await page.waitForURL(new RegExp(`sweep=${first.sweepId}.*latencyCycles=\\.\\.7`));
  });

  it('is asked for in the form, which checks each field, and says so when nothing fits', async () => {
    const page = await session.open(`/search?from=${await start(known)}`);
    const area = page.getByLabel('Area, at most');
    await area.fill('-1');
    await soon(() => area.locator('..').innerText()).toContain('must be above 0');
    await button(page, 'Start the search').click();
    expect(await area.evaluate((input) => input === document.activeElement)).toBe(true);
    await expectAccessible(page);

    await area.fill('0,000001');
    await page.getByLabel('Name').fill('<b>tiny</b>');
    await page.getByText('1 candidate to choose from.').waitFor();
    await button(page, 'Start the search').click();
    await page.getByRole('heading', { name: '<b>tiny</b>' }).waitFor();
    await ended(page.url().split('/').at(-1) as string);
    await soon(() => card(page, 'Nothing fits').innerText()).toMatch(
      /“Area at most 0.000001 mm²” fails.*cannot change after fabrication/s,
    );
    await expectAccessible(page);

    await button(page, 'Delete').click();
    await button(page, 'Delete search').click();
    await page.waitForURL(/\/search$/);
    await visit(page, '/search');
    await soon(() => card(page, 'Earlier searches').innerText()).toContain(first.name);
    expect(await card(page, 'Earlier searches').innerText()).not.toContain('tiny');
  });

  it('fails with the cause, and keeps its budget, when no point can be evaluated', async () => {
    const { product } = session;
    await product.launcher.stop();
    product.env.ORBGRAND_YOSYS = 'no-such-yosys';
    await product.start();
    const search = await ended(await start({ code: 'bch-15-11', batch: 3 }));
    expect(search).toMatchObject({ status: 'failed', trialCount: 3, recommended: null, nearest: null });
    expect(search.error).toMatch(/None of its points gave a verified result.*no-such-yosys/);
  });
});
