import { expect, test } from 'vitest';
import { PAPER_DESIGNS } from '#core/published/designs';
import { SHOWCASE_DESIGNS } from '#core/showcase';
import { dashboard, expectAccessible, soon } from './dashboard';
import { madeUp } from './made-up-results';

const session = dashboard({ worker: false });

test('the Paper page computes its verdicts from the stored results, and gives none while one is missing', async () => {
  const [last, ...builds] = PAPER_DESIGNS.map(({ input }) =>
    madeUp(input, { areaMm2: 10, latencyNs: 20, energyPjPerBit: 5, throughputGbps: 100 }),
  );
  const wired = SHOWCASE_DESIGNS.map(({ input }) =>
    madeUp(input, {
      areaMm2: 0.25,
      latencyNs: 10,
      throughputGbps: input.code === 'polar-128-105' ? 99 : 100,
    }),
  );
  await session.product.storeSynthetic('Most', [...builds, ...wired]);
  const page = await session.open('/paper');
  const bch = page.locator('#bch-127-113');
  expect(await bch.textContent()).toContain('No verdict yet');
  expect(await page.locator('#polar-128-105').textContent()).toContain(
    'It does not beat our builds of APC, D and E on throughput.',
  );

  await session.product.storeSynthetic('The last', [last]);
  await soon(() => bch.textContent()).toMatch(
    /It beats our builds of ABCH, B and C on area, latency and energy.*40× better/,
  );
  expect(await bch.textContent()).toContain('schedule cannot change after fabrication');
  const areas = bch
    .getByRole('row', { name: /^Area mm²/ })
    .first()
    .getByRole('cell');
  expect(await areas.allTextContents()).toEqual([
    '5.16',
    '10',
    '1.94×',
    '3.7',
    '10',
    '2.70×',
    '4.05',
    '10',
    '2.47×',
    'measured',
  ]);
  await expectAccessible(page);
});
