// From the form to an exported table, with a real worker, Yosys and Verilator.
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import type { PointSummary } from '#core/api/points';
import { formatMetric } from '#core/format';
import {
  button,
  card,
  dashboard,
  downloaded,
  expectAccessible,
  markCount,
  savedFromMenu,
  soon,
} from './dashboard';

const session = dashboard({});
/** Three small points take about half a minute, but many times that on a loaded machine. */
const EVALUATION_MS = 900_000;

let sweepId: string;
let points: PointSummary[];

test('a grid goes from the form, step by step, to the plot beside the paper’s points', {
  timeout: 2 * EVALUATION_MS,
}, async () => {
  const page = await session.open('/sweeps/new?rMin=0.5&b=3&schedule=ilwo&targetBler=1e-2');
  await page.getByLabel('Longest code').fill('10');
  await page.getByText('N must be a power of two').waitFor();
  expect(await button(page, 'Queue sweep').isDisabled()).toBe(true);
  await button(page, 'Use 8').click();
  await page.getByLabel('Patterns tried').fill('2..2^3 x2, 3');
  await page.getByLabel('Patterns per stage').fill('2');
  const preview = page.getByRole('region', { name: 'Preview' });
  await soon(() => preview.textContent()).toMatch(
    /3 new.*0 already known.*1 invalid.*Estimated time: about.*must divide/,
  );
  await page.getByLabel('Name', { exact: true }).fill('Tiny decoders');
  await button(page, 'Queue sweep').click();

  await card(page, 'Running now').locator('[aria-current=step]').first().waitFor();
  await page.getByText('3 done', { exact: true }).waitFor({ timeout: EVALUATION_MS });
  sweepId = page.url().split('/').at(-1) as string;
  ({ points } = await session.product.api('getSweep', { id: sweepId }));
  expect(points.map(({ metrics }) => metrics.latencyCycles)).toEqual([6, 7, 9]);

  await page.getByRole('link', { name: 'Explore', exact: true }).click();
  const plot = card(page, 'Area against worst-case latency');
  await soon(() => markCount(plot)).toBe(3 + 6);
  expect(await plot.locator('[data-series^=Published]').getAttribute('data-marks')).toBe('6');
  await button(page, 'Throughput').click();
  await soon(() => markCount(card(page, 'Area against worst-case throughput'))).toBe(3 + 6);
});

test('constrain, pick from the front, compare, export, and reopen from the URL', async () => {
  const page = await session.open(`/?sweep=${sweepId}`);
  // More patterns cost area and save SNR, so both points within the limit are on this front.
  await button(page, 'Required SNR').click();
  await page.getByLabel('Add a limit').selectOption('latencyCycles');
  await page.getByLabel('Worst-case latency in cycles at most').fill('8');
  const standings = '3 points · 2 on the front · 1 outside the limits';
  await page.getByText(standings).waitFor();
  await button(page, 'Front').click();

  await card(page, 'Area against required SNR').getByRole('application').focus();
  await page.keyboard.press('ArrowRight');
  expect(await page.getByRole('tooltip').textContent()).toMatch(
    /Qmax 4.*verified.*Worst-case latency in cycles7 cycles/,
  );
  await page.keyboard.press('Space');
  await page.getByRole('checkbox', { name: /Q_max 2/ }).check();
  await page.getByText('2 points selected').waitFor();
  const view = page.url();

  await page.getByRole('link', { name: 'Compare' }).click();
  const table = page.getByRole('region', { name: 'Comparison' });
  await soon(() => table.textContent()).toMatch(
    /Patterns tried, Qmax42.*Worst-case latency in cycles.*7best 60.857×/,
  );
  expect(await table.getByText('Bits per LLR').count()).toBe(0);
  const latex = String(await savedFromMenu(page, 'Export', 'LaTeX table'));
  const areas = [points[1], points[0]].map(({ metrics }) => formatMetric('areaMm2', metrics.areaMm2));
  expect(latex).toContain(`${areas.join(' & ')} \\\\`);

  const reopened = await session.open(view);
  await reopened.getByText(standings).waitFor();
  expect(await reopened.getByLabel('Worst-case latency in cycles at most').inputValue()).toBe('8');
  expect(await reopened.getByRole('checkbox', { name: /^Select/, checked: true }).count()).toBe(2);
  const csv = String(await savedFromMenu(reopened, 'Export rows', 'CSV'));
  expect(
    csv
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',')[0]),
  ).toEqual([points[0].id, points[1].id]);
});

test('a click opens a point, whose figures lead to their reports and whose files can be taken away', async () => {
  const page = await session.open(`/?sweep=${sweepId}&qMax=2`);
  await card(page, 'Area against worst-case latency').locator('[data-marks] path').click({ force: true });
  await page.waitForURL(`**/points/${points[0].id}`);
  await soon(() => page.locator('[data-metric=latencyCycles]').innerText()).toMatch(/6 cycles\s+measured/);
  await page.locator('.hljs-keyword', { hasText: 'module' }).first().waitFor();
  await expectAccessible(page);

  await button(page, 'Report behind Area').click();
  const bundle = unzipSync(await downloaded(page.getByRole('link', { name: 'Bundle' })));
  await soon(() => page.getByRole('region', { name: 'reports/area.txt' }).textContent()).toBe(
    strFromU8(bundle['reports/area.txt']),
  );
  expect(String(await downloaded(page.getByRole('link', { name: 'VCD', exact: true })))).toContain(
    '$enddefinitions',
  );
});
