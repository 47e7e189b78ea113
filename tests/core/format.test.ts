import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitAxis, formatTick, logTicks, shareAlong, valueAlong } from '#core/explore/axis';
import {
  formatDuration,
  formatEstimate,
  formatMetricWithUnit,
  formatNumber,
  formatPercent,
  MISSING,
} from '#core/format';
import { checkProperty } from '../support/property';

test.each([
  [0, '0'],
  [-0, '0'],
  [25, '25'],
  [3.7, '3.70'],
  [99.96, '100'],
  [616.4, '616'],
  [101234567, '101,234,567'],
  [0.00012345, '0.000123'],
  [0.000012, '1.2e-5'],
  [null, MISSING],
  [Number.NaN, MISSING],
])('%s is shown as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test('figures carry their units, and durations never show 60 of a smaller unit', () => {
  expect(formatMetricWithUnit('requiredSnrDb', 10.256)).toBe('10.26 dB');
  expect(formatMetricWithUnit('areaMm2', null)).toBe(MISSING);
  expect(formatPercent(0.07)).toBe('7 %');
  expect([0, 58, 2867].map(formatEstimate)).toEqual(['about 5 s', 'about 1 min', 'about 48 min']);
  const durations = [0.2, 59.6, 200, 3599.7, 7190, 90000].map(formatDuration);
  expect(durations).toEqual(['under 1 s', '1 min', '3 min 20 s', '1 h', '2 h', '1 d 1 h']);
});

test('log ticks are round numbers with short labels', () => {
  expect(logTicks([0.8, 60], 5)).toEqual([1, 2, 5, 10, 20, 50]);
  expect(logTicks([1e-5, 0.1]).map((tick) => formatTick(tick))).toEqual([
    '1e-5',
    '1e-4',
    '0.001',
    '0.01',
    '0.1',
  ]);
  expect([2500, 20000, 1.5e6].map((tick) => formatTick(tick))).toEqual(['2,500', '20,000', '1.5M']);
});

test.each(['linear', 'log'] as const)('a %s axis holds its values and has a few distinct ticks', (scale) => {
  const value = fc.tuple(fc.integer({ min: 0, max: 999 }), fc.integer({ min: -9, max: 6 }));
  checkProperty(fc.array(fc.option(value.map(([digits, power]) => digits * 10 ** power))), (values) => {
    const axis = fitAxis(values, scale);
    expect(new Set(axis.ticks.map((tick) => formatTick(tick))).size).toBe(axis.ticks.length);
    expect(axis.ticks.length).toBeGreaterThanOrEqual(2);
    expect(axis.ticks.length).toBeLessThanOrEqual(12);
    for (const shown of values.filter((v): v is number => !!v)) {
      const share = shareAlong(axis, shown);
      expect(share >= 0 && share <= 1).toBe(true);
      expect(valueAlong(axis, share) / shown).toBeCloseTo(1, 5);
    }
  });
});
