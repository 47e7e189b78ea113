import type { Locator } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { syntheticPoints } from '../../harness/synthetic';
import { button, card, dashboard, downloaded, markCount, savedFromMenu, soon, visit } from './dashboard';
import { madeUp } from './made-up-results';

const session = dashboard({ worker: false });
let study: string;

beforeAll(async () => {
  study = `/?sweep=${await session.product.storeSynthetic('Many', syntheticPoints(512))}`;
});

/** Drags between two places in an element, given as shares of its width and height. */
async function drag(over: Locator, ...[from, to]: [number, number][]) {
  await over.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await over.boundingBox()) ?? expect.unreachable();
  const { mouse } = over.page();
  await mouse.move(x + from[0] * width, y + from[1] * height);
  await mouse.down();
  await mouse.move(x + to[0] * width, y + to[1] * height, { steps: 3 });
  await mouse.up();
}

test('a brush filters every view, and a zoom lasts until the axes change', async () => {
  const page = await session.open(study);
  const plot = card(page, 'Area against worst-case latency');
  await drag(page.locator('[data-axis=n]'), [0.5, 0.1], [0.5, 0.45]);
  await soon(() => markCount(plot)).toBe(256);
  expect(
    await button(page.getByRole('group', { name: 'Filter by N' }), '64').getAttribute('aria-pressed'),
  ).toBe('true');
  await drag(page.locator('[data-axis=areaMm2]'), [0.5, 0.5], [0.5, 0.99]);
  await soon(async () => Number(await page.getByLabel('Area at most').inputValue())).toBeGreaterThan(8);
  await plot.getByText(/\d+ outside the limits/).waitFor();

  await drag(plot.getByRole('application'), [0.02, 0.05], [0.3, 0.5]);
  await soon(() => markCount(plot)).toBeLessThan(200);
  const zoomed = await markCount(plot);
  await visit(page, page.url());
  await soon(() => markCount(plot)).toBe(zoomed);
  await plot.getByRole('application').press('-');
  await soon(() => markCount(plot)).toBeGreaterThan(zoomed);
  await button(page, 'Throughput').click();
  await soon(() => markCount(card(page, 'Area against worst-case throughput'))).toBe(256);
});

test('the table draws only the rows in view, sorts, and scrolls to its last row', async () => {
  const page = await session.open(study);
  const table = page.getByRole('region', { name: 'Points', exact: true });
  await table.getByRole('button', { name: /^Worst-case latency/ }).click();
  await table.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  const [slowest] = (
    await session.product.api('listPoints', { query: { sort: 'latencyNs', order: 'desc', limit: 1 } })
  ).items;
  await soon(() => table.locator('[aria-rowindex="513"] a').getAttribute('href')).toBe(
    `/points/${slowest.id}`,
  );
  expect(await table.locator('tr').count()).toBeLessThan(40);
});

test('a chart is saved with its legend, in light colours even from the dark theme', async () => {
  const page = await session.open(`${study}&paper=designs`);
  await button(page, 'Switch between light and dark').click();
  await visit(page, page.url());
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(15, 19, 24)');
  const plot = card(page, 'Area against worst-case latency');
  await soon(() => markCount(plot)).toBe(518);
  const svg = String(await savedFromMenu(plot, /Save chart/, 'SVG'));
  expect(svg).toContain('fill="rgb(0, 114, 178)"');
  expect(svg).toContain('Pareto front');
  expect(svg).not.toMatch(/var\(|light-dark|class=/);
  const png = await savedFromMenu(plot, /Save chart/, 'PNG');
  expect([png.subarray(1, 4).toString(), png.readUInt32BE(16) > 2000]).toEqual(['PNG', true]);
  const pgfplots = String(await savedFromMenu(plot, /Save chart/, 'pgfplots'));
  expect(pgfplots).toContain('(40.58,3.7)');
  expect(pgfplots.match(/^ {2}\(/gm)?.length).toBeGreaterThan(518);
});

test('a sweep is opened from a file, cancelled, retried, extended, renamed, cloned and deleted', async () => {
  const page = await session.open('/sweeps/new');
  const openFile = (text: string) =>
    page
      .locator('[type=file]')
      .setInputFiles({ name: 'first.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });
  await openFile('parameters: { qmax: 4 }');
  await page.getByText('"qmax" is not a parameter').waitFor();
  await openFile('parameters: { n: 8, qMax: [4, 8], qS: 3 }');
  await button(page, 'Use 4').click();
  expect(JSON.parse(String(await downloaded(button(page, 'Save as a file')))).parameters).toEqual({
    n: '8',
    qMax: '4, 8',
    qS: '4',
  });
  await button(page, 'Queue sweep').click();
  await page.getByRole('heading', { name: 'first' }).waitFor();
  await page.getByText('No worker is running').waitFor();

  await button(page, 'Cancel the rest').click();
  await page.getByText('2 cancelled').waitFor();
  await button(page, 'Retry the cancelled').click();
  await page.getByText('2 queued').waitFor();
  await page.getByRole('link', { name: 'Extend' }).click();
  await page.getByLabel('Patterns tried').fill('8, 16');
  await soon(() => page.getByRole('region', { name: 'Preview' }).textContent()).toMatch(
    /1 new1 already known/,
  );
  await button(page, 'Add to the sweep').click();
  await page.getByText('3 queued').waitFor();
  await button(page, 'Rename').click();
  await page.getByLabel('Name', { exact: true }).fill('Kept');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'Kept' }).waitFor();

  await page.getByRole('link', { name: 'Clone' }).click();
  await button(page, 'Queue sweep').click();
  await page.getByRole('heading', { name: 'Kept (copy)' }).waitFor();
  await button(page, 'Delete').click();
  await button(page, 'Delete sweep').click();
  await page.waitForURL('**/sweeps');
  await soon(() =>
    page.getByRole('region', { name: 'Sweeps' }).getByRole('rowheader').allInnerTexts(),
  ).toEqual(['Kept', 'Many']);
  await page.getByText('3 queued').waitFor();
});

test('the titles of 15 parallel axes stay apart at 1366 px', async () => {
  const points = [
    madeUp({ n: 64, qMax: 256, qS: 32, rMin: 0.5, b: 4, schedule: 'ilwo' }),
    madeUp({ architecture: 'wired', sorterDepth: 2 }),
  ];
  const sweep = await session.product.storeSynthetic('Wide', points);
  const page = await session.open(`/?sweep=${sweep}`, { viewport: { width: 1366, height: 768 } });
  const titles = page.locator('g:has(> [data-axis]) > text:first-child');
  await soon(() => titles.count()).toBe(15);
  const boxes = await titles.evaluateAll((all) => all.map((title) => title.getBoundingClientRect().toJSON()));
  for (const [index, box] of boxes.entries()) {
    const next = boxes.slice(index + 1).find(({ top }) => Math.abs(top - box.top) < 8);
    if (next) expect(next.left - box.right).toBeGreaterThan(8);
  }
  expect((await titles.allTextContents()).join()).not.toContain('…');
});
