import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { parseDesignPoint } from '#core/design-point';
import { FLOW_VERSION } from '#core/evaluation';
import type { SyntheticPoint } from '../../harness/synthetic';
import { card, dashboard, expectAccessible, markCount, soon, visit } from './dashboard';
import { madeUp } from './made-up-results';

const session = dashboard({ worker: false });

const LONG = `<b>=1+1</b>${'W'.repeat(180)}`;
const small = (b: number, qS: number) => ({ n: 16, qMax: 64, qS, b });
const bare = (b: number, qS: number, status: SyntheticPoint['status'], error?: string) => ({
  point: parseDesignPoint(small(b, qS)),
  status,
  error,
});
const unsimulated = {
  frames: 0,
  mismatches: 0,
  note: 'Synthesis only.',
  endedInStage: [],
  abandoned: 0,
  firstMismatch: null,
};
const firstMismatch = {
  source: 'rtl',
  frame: 17,
  llr: 'abc123',
  expected: { found: true, codeword: '00f0' },
  actual: { found: true, codeword: '00e1' },
} as const;

interface Study {
  name: string;
  points: SyntheticPoint[];
  /** What the explorer says, and how many marks its plot has. */
  says: string;
  marks: number;
  /** What the first point's page says. */
  pointSays: string;
}

const STUDIES: Record<string, Study> = {
  'all failed': {
    name: 'All failed',
    points: [
      {
        ...madeUp(
          small(3, 8),
          {},
          { verification: { ...unsimulated, frames: 50, mismatches: 2, endedInStage: [50], firstMismatch } },
        ),
        error: 'The RTL disagrees.',
      },
      bare(3, 16, 'failed', 'Yosys timed out.'),
    ],
    says: 'There is no front: every point failed.',
    marks: 1,
    pointSays: 'Bits that differ0, 4',
  },
  running: {
    name: 'Running',
    points: [bare(4, 8, 'running'), bare(4, 16, 'queued'), bare(4, 32, 'cancelled')],
    says: '3 points · no front · 3 without a result',
    marks: 0,
    pointSays: 'No worker is running',
  },
  'one point': {
    name: 'One point',
    points: [{ ...madeUp({ ...small(5, 64), architecture: 'wired' }), flowVersion: FLOW_VERSION - 1 }],
    says: 'schedule cannot change after fabrication',
    marks: 1,
    pointSays: 'older version of the flow',
  },
  'missing values': {
    name: 'Missing values',
    points: [
      madeUp(
        small(6, 8),
        { latencyNs: null, powerMw: null, requiredSnrDb: null },
        { verification: unsimulated, power: null, blerCurve: null },
      ),
      madeUp(small(6, 16), { areaMm2: 1e-9, throughputGbps: 0, requiredSnrDb: -1 }, { blerCurve: [] }),
      madeUp(small(6, 1), { energyPjPerBit: null, latencyNs: 1e9 }),
    ],
    says: 'Not drawn: 1 point',
    marks: 2,
    pointSays: 'Unverified, and so on no front.',
  },
  'very long names': {
    name: LONG,
    points: [8, 16].map((qS) => {
      const made = madeUp(
        small(7, qS),
        { areaMm2: qS },
        {
          timing: {
            periodNs: 1,
            criticalBlock: 'sorter',
            path: [{ instance: LONG, block: 'sorter', delayNs: 1, cellCount: 1 }],
          },
          tools: { yosys: LONG },
        },
      );
      return { ...made, point: { ...made.point, technology: `${'w'.repeat(70)}-${qS}` } };
    }),
    says: '2 on 2 fronts',
    marks: 2,
    pointSays: LONG,
  },
};

/** Every chart has drawn itself or says why not, with no broken number and nothing wider than the window. */
async function expectSound(page: Page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll('figure')].every((figure) => figure.querySelector('div svg text')),
  );
  const { html, overflow } = await page.evaluate(() => ({
    html: document.querySelector('main')?.innerHTML ?? '',
    overflow: document.documentElement.scrollWidth - innerWidth,
  }));
  expect(
    html.match(/.{0,60}(NaN|Infinity|undefined|could not be drawn|<b>).{0,30}/)?.[0],
    page.url(),
  ).toBeUndefined();
  expect(overflow, page.url()).toBeLessThanOrEqual(0);
}

const TABLET = { viewport: { width: 768, height: 1024 } };

test('with nothing stored, every page says what to do', async () => {
  const page = await session.open('/', TABLET);
  const sayings = {
    '/': 'No results yet',
    '/?sweep=gone': 'Show all sweeps',
    '/sweeps': 'No sweeps yet',
    '/compare?points=gone': 'cannot be found',
    '/paper': 'No verified build of ours yet',
    '/points/gone': 'There is no',
    '/sweeps/gone': 'There is no',
  };
  for (const [address, saying] of Object.entries(sayings)) {
    await visit(page, address);
    await page.getByText(saying).waitFor();
    await expectSound(page);
  }
});

test.each(Object.entries(STUDIES))(
  'every chart renders a study that is %s',
  async (_, { name, points, says, marks, pointSays }) => {
    const id = await session.product.storeSynthetic(name, points);
    const ids = (await session.product.api('getSweep', { id })).points.map((point) => point.id);
    const page = await session.open(`/?sweep=${id}`, TABLET);
    await page.getByText(says).waitFor();
    await expectSound(page);
    await soon(() => markCount(card(page, 'Area against worst-case latency'))).toBe(marks);

    const views = [
      'x=throughputGbps&xScale=log&y=requiredSnrDb&also=powerMw&paper=rivals&colour=technology&shape=qS',
      'relative=1&paper=designs&areaMm2=..0&zoom=-1,1,-1,1',
    ];
    for (const address of [
      ...views.map((view) => `/?sweep=${id}&selected=${ids}&${view}`),
      `/sweeps/${id}`,
      `/compare?points=${ids}`,
      `/points/${ids[0]}`,
    ]) {
      await visit(page, address);
      await expectSound(page);
    }
    await soon(() => page.locator('main').textContent()).toContain(pointSays);
  },
);

test('axe finds nothing serious in either theme', async () => {
  const { items } = await session.product.api('listPoints');
  const failed = items.find(({ verification }) => verification?.mismatches);
  const evaluated = items.filter(({ status }) => status === 'done').map(({ id }) => id);
  const sweep = (await session.product.api('getPoint', { id: failed?.id })).sweeps[0].id;
  const page = await session.open(`/?selected=${evaluated[0]}&latencyNs=..50`);
  await expectSound(page);
  await expectAccessible(page);
  for (const address of [
    '/sweeps',
    `/sweeps/${sweep}`,
    '/sweeps/new?n=100',
    `/points/${failed?.id}`,
    `/compare?points=${evaluated}`,
    '/paper',
  ]) {
    await visit(page, address);
    await expectSound(page);
    await expectAccessible(page);
  }
});
