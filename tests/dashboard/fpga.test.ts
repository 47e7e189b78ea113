// From a sweep over FPGAs to a downloaded AXI4-Stream core, with a real worker, Yosys and nextpnr.
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import type { PointSummary } from '#core/api/points';
import { runIn } from '../flow/hardware-support';
import { button, card, dashboard, downloaded, expectAccessible, markCount, soon } from './dashboard';

const session = dashboard({});
const EVALUATION_MS = 600_000;

let sweepId: string;
let routed: PointSummary;
let unrouted: PointSummary;

beforeAll(async () => {
  const { api } = session.product;
  const parameters = {
    architecture: 'serial',
    n: 8,
    qMax: 8,
    rMin: 0.5,
    b: 3,
    schedule: 'ilwo',
    targetBler: 1e-2,
  };
  ({ id: sweepId } = await api('createSweep', {
    body: { name: 'FPGAs', parameters: { ...parameters, technology: ['ice40-hx8k', 'ecp5'] } },
  }));
  let sweep = await api('getSweep', { id: sweepId });
  for (; sweep.status !== 'done'; sweep = await api('getSweep', { id: sweepId }))
    await new Promise((resolve) => setTimeout(resolve, 300));
  [routed, unrouted] = ['ice40-hx8k', 'ecp5'].map((id) =>
    sweep.points.find(({ point }) => point.technology === id),
  );
}, EVALUATION_MS);

test('the explorer plots LUTs, against time only where every point has a clock', async () => {
  const page = await session.open(`/?sweep=${sweepId}`);
  // Each point has a second mark, for its average.
  await soon(() => markCount(card(page, 'LUTs against worst-case latency in cycles'))).toBe(2 * 2);
  await page.getByText('2 points · 2 on 2 fronts').waitFor();
  expect(await page.getByLabel('Y axis').textContent()).not.toContain('mm²');
  await page.getByLabel('Filter by Technology').getByText('ice40-hx8k').click();
  await soon(() => markCount(card(page, 'LUTs against worst-case latency'))).toBe(2);
});

test('a routed point shows its placement, and gives its RTL with the chosen interface', async () => {
  const page = await session.open(`/points/${routed.id}`);
  const placement = card(page, 'Placement on the iCE40 HX8K');
  await soon(() => placement.getByRole('list', { name: 'Legend' }).textContent()).toMatch(
    /Sorter.*Permutation/,
  );
  expect(await page.locator('[data-metric=areaMm2]').count()).toBe(0);
  await expectAccessible(page);

  await button(page, 'RTL').click();
  await page.getByLabel('Interface').selectOption('axi-stream');
  await page.getByLabel('LLRs per beat').selectOption('4');
  const zip = unzipSync(await downloaded(page.getByRole('link', { name: 'Download', exact: true })));
  const files = Object.fromEntries(Object.entries(zip).map(([name, bytes]) => [name, strFromU8(bytes)]));
  expect(files['orbgrand_axis.sv']).toMatch(/LlrsPerBeat += 4,/);
  await runIn(files, ['verilator', '--lint-only', '-Wall', '--top-module', 'orbgrand_axis', '-f', 'files.f']);
  const query = { interface: 'axi-stream', llrsPerBeat: '16' };
  await expect(session.product.api('pointRtl', { id: routed.id, query })).rejects.toThrow('from 1 to N = 8');
});

test('a point that is not routed says why it has no clock, and which devices it fits', async () => {
  const page = await session.open(`/points/${unrouted.id}`);
  await page.getByText('mapped but not placed or routed').waitFor();
  expect(await page.locator('[data-metric=frequencyMhz]').innerText()).toContain('not obtained');
  expect(await card(page, 'Devices').textContent()).toMatch(/LFE5U-25F fits/);
});

test('comparisons and exports hold LUTs, and no area', async () => {
  const page = await session.open(`/compare?points=${routed.id},${unrouted.id}`);
  expect(await card(page, 'LUTs by block').getByLabel('Bars show').textContent()).toMatch(/LUTsShares$/);
  expect(await card(page, 'Area by block').count()).toBe(0);
  const csv = await (
    await session.product.api('exportSweep', { id: sweepId, query: { format: 'csv' } })
  ).text();
  const [head, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const row = rows.find(([id]) => id === unrouted.id);
  const fields = ['lutCount', 'areaMm2', 'frequencyMhz'].map((name) => row[head.indexOf(name)]);
  expect(fields).toEqual([String(unrouted.metrics.lutCount), '', '']);
});

test('the search form follows the technology', async () => {
  const page = await session.open('/search');
  await page.getByLabel('Area, at most').fill('0.1');
  await page.getByLabel('Technology').selectOption('ice40-hx8k');
  expect(await page.getByLabel('LUTs, at most').getAttribute('placeholder')).toBe('7680');
  await page.getByText('candidates to choose from').waitFor();
});
