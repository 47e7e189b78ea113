// The explorer in Chromium, without a GPU, on a scratch database of 10,000 synthetic points.
import type { Browser, Page } from 'playwright-core';
import { openBrowser } from '../harness/browser';
import { startProduct } from '../harness/product';
import { syntheticPoints } from '../harness/synthetic';
import { quantile, type Report } from './report';

const POINTS = 10_000;
const LOADS = 5;
const REPEATS = 8;

declare global {
  interface Window {
    /** Times of the last input and of the frame that showed the last change to the page. */
    timing: { inputMs: number; shownMs: number };
  }
}

/** Runs in the page. A change counts as shown when the frame after the one that drew it begins. */
function watchFrames(): void {
  window.timing = { inputMs: 0, shownMs: 0 };
  for (const type of ['click', 'input', 'pointerup']) {
    addEventListener(type, ({ timeStamp }) => Object.assign(window.timing, { inputMs: timeStamp }), true);
  }
  new MutationObserver(() =>
    requestAnimationFrame(() =>
      requestAnimationFrame(() => Object.assign(window.timing, { shownMs: performance.now() })),
    ),
  ).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
}

/** Milliseconds from the last input, or from the start of the navigation, until the page stopped changing. */
async function settledMs(page: Page): Promise<number> {
  await page.waitForFunction(
    () => window.timing.shownMs > window.timing.inputMs && performance.now() - window.timing.shownMs > 500,
    null,
    { polling: 250 },
  );
  return page.evaluate(() => window.timing.shownMs - window.timing.inputMs);
}

/** In a new profile, so that nothing is cached. */
async function openExplorer(browser: Browser, url: string): Promise<{ page: Page; loadMs: number }> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchFrames);
  await page.goto(`${url}/?paper=off`);
  await page.waitForFunction(
    (count) =>
      [...(document.querySelector('figure')?.querySelectorAll('[data-marks]') ?? [])].reduce(
        (sum, series) => sum + Number(series.getAttribute('data-marks')),
        0,
      ) === count,
    POINTS,
    { polling: 250 },
  );
  return { page, loadMs: await settledMs(page) };
}

const CHANGES: Record<string, (page: Page, turn: number) => Promise<unknown>> = {
  'axis change': (page, turn) =>
    page.getByRole('button', { name: turn % 2 ? 'Latency' : 'Throughput', exact: true }).click(),
  'limit change': (page, turn) => page.getByLabel('Worst-case latency at most').fill(String(60 + 20 * turn)),
  'parameter filter change': (page) =>
    page.getByRole('group', { name: 'Filter by N' }).getByText('64').click(),
  'colour change': (page, turn) => page.getByLabel('Colour').selectOption(turn % 2 ? 'code' : 'b'),
};

export async function run(report: Report): Promise<void> {
  const product = await startProduct({ worker: false });
  const browser = await openBrowser();
  try {
    await product.storeSynthetic('Synthetic', syntheticPoints(POINTS));
    const loads: number[] = [];
    for (let turn = 0; turn < LOADS; turn++) {
      const { page, loadMs } = await openExplorer(browser, product.url);
      loads.push(loadMs);
      await page.close();
    }
    report({
      name: `plot and table drawn, median of ${LOADS} loads with an empty browser cache`,
      value: quantile(loads, 0.5),
      unit: 'ms',
      atMost: 2000,
    });
    report({ name: 'the first of those loads, on a server just started', value: loads[0], unit: 'ms' });

    const { page } = await openExplorer(browser, product.url);
    for (const [name, change] of Object.entries(CHANGES)) {
      const times: number[] = [];
      for (let turn = 0; turn < REPEATS; turn++) {
        await change(page, turn);
        times.push(await settledMs(page));
      }
      report({ name: `${name}, median of ${REPEATS}`, value: quantile(times, 0.5), unit: 'ms', atMost: 200 });
      report({ name: `${name}, slowest`, value: Math.max(...times), unit: 'ms' });
    }
    await page.evaluate(() => {
      window.timing.inputMs = performance.now();
      scrollTo(0, document.body.scrollHeight);
    });
    await page.getByText('Parallel coordinates', { exact: true }).waitFor();
    report({ name: 'the charts below, once scrolled to', value: await settledMs(page), unit: 'ms' });
  } finally {
    await browser.close();
    await product.stop();
  }
}
