// No worker runs here, so points stay as the API leaves them.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import type { ApiClient } from '#core/api/client';
import type { Page } from '#core/api/common';
import { unpackPoints } from '#core/api/point-table';
import type { PaperBuilds } from '#core/api/points';
import { ROUTES } from '#core/api/routes';
import { type SweepSummary, sweepSchema } from '#core/api/sweeps';
import { PARAMETERS } from '#core/parameters';
import { currentDigests } from '#flow/current-digests';
import { type Product, startProduct } from '../../harness/product';
import { syntheticPoints } from '../../harness/synthetic';

let product: Product;
let api: ApiClient;
let firstStart: { sweeps: Page<SweepSummary>; paper: PaperBuilds; order: { kind: string }[] };

beforeAll(async () => {
  product = await startProduct({ worker: false, examples: true });
  api = product.api;
  firstStart = {
    sweeps: await api('listSweeps'),
    paper: await api('paperBuilds'),
    order: await product.sql(
      `SELECT concat(parameters->>'architecture', ' ', parameters->>'n') AS kind FROM jobs JOIN points USING (id) ORDER BY priority, serial`,
    ),
  };
});
afterAll(() => product?.stop());
beforeEach(() => product.sql('DELETE FROM sweeps; DELETE FROM jobs'));

const create = (parameters, rest = {}) =>
  api('createSweep', { body: { parameters: { n: 8, ...parameters }, ...rest } });
const statuses = async ({ id }) => (await api('getSweep', { id })).points.map(({ status }) => status);

const SHOWCASE = ['wired', 'wired', 'time-shared', 'time-shared', 'time-shared', 'serial', 'serial'];

describe('the first start', () => {
  it("queues a small front ahead of the paper's six designs, and ours last", () => {
    expect(firstStart.sweeps.items.map(({ pointCount }) => pointCount).sort()).toEqual([6, 6, 7]);
    expect(firstStart.order.map(({ kind }) => kind)).toEqual([
      ...['serial', 'serial', 'serial', 'time-shared', 'time-shared', 'wired'].map((name) => `${name} 32`),
      ...Array(6).fill('programmable 128'),
      ...SHOWCASE.map((name) => `${name} 128`),
    ]);
    expect(firstStart.paper.builds.map(({ point }) => point.status)).toEqual(Array(6).fill('queued'));
  });

  it("queues the paper's designs on request, once", async () => {
    expect((await api('paperBuilds')).builds[0].point).toBeNull();
    await api('buildPaper');
    const { total } = await api('listSweeps');
    expect((await api('buildPaper')).builds[1]).toMatchObject({
      design: 'b',
      point: { point: { qS: 512, rMin: 0.65625 } },
    });
    expect((await api('listSweeps')).total).toBe(total);
    expect((await api('paperBuilds')).showcase.map(({ point }) => point.point.architecture)).toEqual(
      SHOWCASE,
    );
  });
});

it('compresses a long answer for a client behind a proxy, and not for a local one', async () => {
  const read = (headers = {}) => fetch(`${product.url}/api/openapi.json`, { headers });
  const [local, proxied] = [await read(), await read({ 'x-forwarded-for': '127.0.0.1' })];
  expect([local, proxied].map(({ headers }) => headers.get('content-encoding'))).toEqual([null, 'gzip']);
  expect(await proxied.json()).toEqual(await local.json());
});

describe('sweeps', () => {
  it('answers in the documented shape, and says that no worker is alive', async () => {
    const body = JSON.stringify({ name: 'Grid', parameters: { n: [32], qMax: [64, 128] } });
    const response = await fetch(`${product.url}/api/sweeps`, { method: 'POST', body });
    expect(response.status).toBe(201);
    const sweep = sweepSchema.parse(await api('getSweep', { id: (await response.json()).id }));
    expect(sweep).toMatchObject({ name: 'Grid', status: 'queued', secondsLeft: null });
    expect(sweep.points).toMatchObject(
      [64, 128].map((qMax) => ({ point: { qMax }, metrics: { areaMm2: null }, verification: null })),
    );
    expect((await api('activity')).workers).toEqual([]);
  });

  it('previews new, known and invalid points without storing any', async () => {
    await create({ qMax: 8, qS: 4 });
    const preview = await api('previewSweep', { body: { parameters: { n: 8, qMax: [8, 12], qS: [4, 8] } } });
    expect(preview).toMatchObject({
      newCount: 2,
      knownCount: 1,
      invalidCount: 1,
      invalid: [{ field: 'qS' }],
    });
    expect(preview.estimatedSeconds).toBeGreaterThan(0);
    expect((await api('listPoints')).total).toBe(1);
  });

  it.each([
    [{ parameters: { n: [100] } }, { field: 'n', nearest: 128 }],
    [{ parameters: { qMax: [64], qS: [48] } }, { field: 'qS', nearest: 64 }],
    [{ parameters: { n: 32, code: 'bch-127-113' } }, { field: 'code' }],
    [{ parameters: { qMax: '1..2000', b: '2..8' } }, { field: 'parameters' }],
    [{ parameters: { n: [[8]] } }, { field: 'parameters' }],
    [{ parameters: { 'n\0': 8 } }, { field: 'n\0' }],
    [{ name: 'a\0b', parameters: {} }, { field: 'name' }],
    [{ name: 'No grid' }, { field: 'parameters' }],
  ])('refuses %j and stores nothing', async (body, error) => {
    await expect(api('createSweep', { body })).rejects.toMatchObject({ status: 400, ...error });
    expect((await api('listSweeps')).total).toBe(0);
  });

  it('renames, extends, clones and pages', async () => {
    const { id } = await create({ qMax: [4, 8] });
    const name = "Robert'); DROP TABLE sweeps; --";
    await api('renameSweep', { id, body: { name } });
    const extended = await api('extendSweep', { id, body: { parameters: { n: 8, qMax: [8, 16] } } });
    expect(extended).toMatchObject({ name, pointCount: 3 });
    expect((await api('getSweep', { id, query: { offset: 2, limit: 5 } })).points).toMatchObject([
      { point: { qMax: 16 } },
    ]);
    const { revision } = await api('activity');
    const clone = await api('createSweep', { body: { parameters: extended.grids } });
    expect((await api('activity')).revision).not.toBe(revision);
    expect((await api('getSweep', clone)).points).toEqual((await api('getSweep', { id })).points);
    expect(await api('listSweeps', { query: { offset: 1, limit: 1 } })).toMatchObject({
      total: 2,
      items: [{ id }],
    });
  });

  it('cancels and retries without stopping a point that another sweep awaits', async () => {
    const [first, second] = [await create({ qMax: [4, 8] }), await create({ qMax: [8, 16] })];
    expect(await api('cancelSweep', first)).toMatchObject({ status: 'done', counts: { cancelled: 2 } });
    expect(await statuses(second)).toEqual(['queued', 'queued']);
    expect((await api('activity')).points).toMatchObject({ queued: 2, cancelled: 1 });
    await api('retrySweep', first);
    expect(await statuses(first)).toEqual(['queued', 'queued']);
  });

  it('deletes only the points that no other sweep uses', async () => {
    const [first] = [await create({ qMax: [4, 8] }), await create({ qMax: [8, 16] })];
    await api('deleteSweep', first);
    expect((await api('listPoints')).items).toMatchObject(
      [8, 16].map((qMax) => ({ point: { qMax }, status: 'queued' })),
    );
    await expect(api('getSweep', first)).rejects.toMatchObject({ status: 404 });
  });

  it('gives one table to all who name a revision, and a fresh one to the others', async () => {
    await create({ qMax: [4, 8] });
    const { revision } = await api('activity');
    const totalAt = async (revision?: string) => (await api('pointTable', { query: { revision } })).total;
    expect(await totalAt(revision)).toBe(2);
    await create({ qMax: [16] });
    const next = (await api('activity')).revision;
    expect([await totalAt(revision), await totalAt(next), await totalAt()]).toEqual([2, 3, 3]);
  });

  it('marks results that other code has made', async () => {
    const [ours] = (await currentDigests()).points;
    const id = await product.storeSynthetic('Digests', syntheticPoints(2));
    const { points } = await api('getSweep', { id });
    for (const [i, digest] of [ours, 'of other code'].entries())
      await product.sql('UPDATE points SET flow_digest = $1 WHERE id = $2', [digest, points[i].id]);
    expect((await api('getSweep', { id })).points.map(({ stale }) => stale)).toEqual([false, true]);
  });

  it('marks results of an older flow, and keeps them through a cancelled re-run', async () => {
    const [old, current] = syntheticPoints(2);
    const id = await product.storeSynthetic('Older', [{ ...old, flowVersion: 0 }, current]);
    expect((await api('getSweep', { id })).points.map(({ stale }) => stale)).toEqual([true, false]);
    await api('retrySweep', { id, body: { stale: true } });
    expect(await statuses({ id })).toEqual(['queued', 'done']);
    await api('cancelSweep', { id });
    expect((await api('getSweep', { id })).points[0]).toMatchObject({ status: 'done', metrics: old.metrics });
  });
});

describe('points', () => {
  it('lists, sorts, filters and packs them', async () => {
    const points = syntheticPoints(30);
    const sweep = await product.storeSynthetic('Thirty', points);
    await create({ qMax: 4 });
    const largest = points.map(({ metrics }) => metrics.areaMm2).sort((a, b) => b - a);
    const page = await api('listPoints', { query: { sort: 'areaMm2', order: 'desc', offset: 1, limit: 3 } });
    expect([page.total, page.items.map(({ metrics }) => metrics.areaMm2)]).toEqual([31, largest.slice(1, 4)]);
    expect((await api('listPoints', { query: { sort: 'n', limit: 1 } })).items[0].point.n).toBe(8);
    expect((await api('listPoints', { query: { status: 'queued' } })).total).toBe(1);
    expect(unpackPoints(await api('pointTable', { query: { sweep } }))).toEqual(
      (await api('getSweep', { id: sweep })).points,
    );
    expect(await api('pointTable', { query: { limit: 5 } })).toMatchObject({
      total: 31,
      rows: { length: 5 },
    });
  });

  it('puts only verified points within the constraints on a front', async () => {
    const figures = [
      { metrics: { areaMm2: 1, latencyNs: 9 } },
      { metrics: { areaMm2: 2, latencyNs: 5 } },
      { metrics: { areaMm2: 3, latencyNs: 6 } },
      { metrics: { areaMm2: 0.1, latencyNs: 1 }, verification: { frames: 0, mismatches: 0 } },
      {
        metrics: { areaMm2: 0.1, latencyNs: 1 },
        verification: { frames: 9, mismatches: 1 },
        status: 'failed',
      },
    ];
    await product.storeSynthetic(
      'Front',
      figures.map((one, i) => ({ ...syntheticPoints(1, 64 * i)[0], ...one })),
    );
    const areas = async (query) =>
      (await api('fronts', { query })).fronts.map(({ points }) =>
        points.map(({ metrics }) => metrics.areaMm2),
      );
    expect(await areas({})).toEqual([[1, 2]]);
    expect(await areas({ constraints: 'latencyNs<=8' })).toEqual([[2]]);
    expect(await areas({ objectives: 'areaMm2,powerMw' })).toEqual([]);
    await expect(areas({ objectives: 'area' })).rejects.toMatchObject({ status: 400, field: 'objectives' });
  });

  it('still knows a point that was stored before a parameter existed', async () => {
    await create({ qMax: 4 });
    await product.sql(
      `UPDATE points SET parameters = parameters - 'mapping'; UPDATE jobs SET key = 'an older key'`,
    );
    await product.launcher.stop();
    await product.start();
    await create({ qMax: 4 });
    // One point also shows that the examples were not queued a second time.
    expect((await api('listPoints')).items).toMatchObject([{ point: { mapping: 'area' } }]);
  });
});

describe('the API as a whole', () => {
  it.each([
    ['GET', '/api/nothing', undefined, 404],
    ['PUT', '/api/sweeps', '{}', 405],
    ['POST', '/api/sweeps', '{"parameters":', 400],
    ['POST', '/api/sweeps', 'null', 400],
    ['POST', '/api/codes/upload', 'not a form', 400],
    ['GET', '/api/points?limit=1e9', undefined, 400],
    ['GET', '/api/points?code=%00', undefined, 400],
    ['GET', '/api/points/none/artifacts/..%2F..%2Fpackage.json', undefined, 404],
    ['GET', '/api/points/none/log', undefined, 404],
    ['GET', '/api/sweeps/none/export?format=xls', undefined, 400],
  ])('answers %s %s with an error object', async (method, route, body, status) => {
    const response = await fetch(product.url + route, { method, body });
    expect([response.status, await response.json()]).toMatchObject([
      status,
      { error: { message: expect.any(String) } },
    ]);
  });

  it('describes every route in OpenAPI, with no dangling reference', async () => {
    const description = await api('openApi');
    const operations = Object.values(description.paths).flatMap(Object.values);
    expect(operations.map(({ operationId }) => operationId).sort()).toEqual(Object.keys(ROUTES).sort());
    expect(Object.keys(description.components.schemas.DesignPoint.properties)).toEqual(
      PARAMETERS.map(({ key }) => key),
    );
    for (const [, reference] of JSON.stringify(description).matchAll(/"\$ref":"#\/([^"]+)"/g)) {
      expect(description).toHaveProperty(reference.split('/'));
    }
  });

  it('is reached by `orbgrand sweep` and `export`', async () => {
    const file = path.join(product.folder, 'widths.yaml');
    writeFileSync(file, 'parameters:\n  n: 8\n  qMax: [8, 12]\n  qS: 8\n');
    expect(JSON.parse((await product.cli('sweep', file, '--dry-run', '--json')).stdout)).toMatchObject({
      newCount: 1,
    });
    const queued = await product.cli('sweep', file);
    expect(queued).toMatchObject({
      exitCode: 0,
      stderr: expect.stringContaining('Skipping 1 invalid combination'),
    });
    expect((await product.cli('export', queued.stdout, '--format', 'latex')).stdout).toContain(
      '\\caption{widths}',
    );
    writeFileSync(file, 'parameters: { n: 100 }');
    expect(await product.cli('sweep', file)).toMatchObject({
      exitCode: 2,
      stdout: '',
      stderr: expect.stringContaining('128'),
    });
  });
});
