import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hypervolume, OpenRegion } from '#core/search/hypervolume';
import { checkProperty } from '../support/property';

const SIDE = 5;

/** Counts the unit cells of the cube that some point dominates. */
function countCells(points: number[][], dimensions: number) {
  let count = 0;
  for (let cell = 0; cell < SIDE ** dimensions; cell++) {
    const corner = Array.from({ length: dimensions }, (_, i) => Math.floor(cell / SIDE ** i) % SIDE);
    if (points.some((point) => point.every((cost, i) => cost <= corner[i]))) count++;
  }
  return count;
}

// Few values, so that ties, repeats and points beyond the reference are common.
const pointSets = fc.integer({ min: 1, max: 4 }).chain((length) =>
  fc.array(fc.array(fc.nat(SIDE + 1), { minLength: length, maxLength: length }), {
    minLength: 1,
    maxLength: 14,
  }),
);

describe('hypervolume', () => {
  it('equals a count of cells', () => {
    checkProperty(
      pointSets,
      (points) => {
        const reference = points[0].map(() => SIDE);
        expect(hypervolume(points, reference)).toBe(countCells(points, reference.length));
      },
      300,
    );
  });

  it('grows by the gain that the open region promises', () => {
    checkProperty(
      pointSets,
      ([extra, ...points]) => {
        const region = new OpenRegion(extra.map(() => SIDE));
        for (const point of points) region.add(point);
        expect(region.gain(extra)).toBe(
          countCells([extra, ...points], extra.length) - countCells(points, extra.length),
        );
      },
      300,
    );
  });

  it('takes negative and fractional costs, and gives nothing for a missing one', () => {
    expect(
      hypervolume(
        [
          [-1.5, 0.5],
          [-0.5, -1],
          [-9, Infinity],
          [Number.NaN, -9],
        ],
        [0, 1],
      ),
    ).toBe(1.5);
    expect(hypervolume([], [0, 1])).toBe(0);
  });
});
