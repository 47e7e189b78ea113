import { describe, expect, test } from 'vitest';
import { architectureOf } from '#core/architectures/index';
import { ARCHITECTURES } from '#core/architectures/names';
import { parseDesignPoint, parseStoredPoint, patternStageCount, rowCount } from '#core/design-point';
import { expandGrid } from '#core/sweeps/grid';
import { withoutHeldPoints } from '#core/sweeps/left-out';

describe.each(
  ARCHITECTURES.filter((architecture) => architectureOf({ architecture }).mostStages(8, 1) < Infinity),
)('%s', (architecture) => {
  test.each([32, 128, 256])('at N = %i, one stage too many is refused with the nearest Q_S', (n) => {
    const rows = rowCount(parseDesignPoint({ n }));
    const most = architectureOf({ architecture }).mostStages(n, rows);
    expect(patternStageCount(parseDesignPoint({ architecture, n, qMax: most, qS: 1 }))).toBe(most);
    const input = { architecture, n, qMax: 2 * (most + 1), qS: 2 };
    const [{ message, field, nearest }] = expandGrid(input).skipped;
    expect(message).toContain(`the limit for ${architecture} at N = ${n} with ${rows} rows of H is ${most}.`);
    expect(field).toBe('qS');
    expect(parseDesignPoint({ ...input, qS: nearest }).qS).toBe(nearest);
    for (let qS = 3; qS < Number(nearest); qS++) expect(() => parseDesignPoint({ ...input, qS })).toThrow();
    expect(parseStoredPoint(input).qS).toBe(2);
  });
});

test('many rows of H lower the limit only where every stage carries H', () => {
  const input = { qMax: 8192, qS: 16, rMin: '1/128' };
  expect(expandGrid(input).skipped).toMatchObject([
    { message: expect.stringContaining('is 369.'), nearest: 32 },
  ]);
  expect(parseDesignPoint({ ...input, architecture: 'wired' }).qS).toBe(16);
});

test('a default Q_S gives way, and a suggested one is within the limit', () => {
  // 65521 is prime, so its only other Q_S is 1.
  expect(parseDesignPoint({ qMax: 65521 }).qS).toBe(65521);
  expect(expandGrid({ qMax: 65521, qS: 2 }).skipped[0].nearest).toBe(65521);
});

test('a stored sweep does not list as skipped the points over the limit that it holds', () => {
  const { skipped } = expandGrid({ qMax: 65536, qS: [1, 3, 4096] });
  const counts = { newCount: 0, knownCount: 1, duplicateCount: 0, invalidCount: 2, estimatedSeconds: 0 };
  const held = [1, 4096].map((qS) => ({ point: parseStoredPoint({ qMax: 65536, qS }) }));
  const whole = withoutHeldPoints({ ...counts, invalid: skipped }, held);
  expect(whole).toMatchObject({ invalidCount: 1, invalid: [{ values: { qS: 3 } }] });
  expect(withoutHeldPoints({ ...counts, invalid: skipped.slice(0, 1) }, held).invalidCount).toBe(1);
});
