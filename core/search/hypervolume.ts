import type { Costs } from '../explore/non-dominated';

interface Box {
  low: number[];
  high: number[];
}

/** The part of cost space below a reference point that no point added so far dominates, as disjoint boxes. */
export class OpenRegion {
  private boxes: Box[];

  constructor(private readonly reference: Costs) {
    this.boxes = [{ low: reference.map(() => -Infinity), high: [...reference] }];
  }

  /** The hypervolume that these costs would add. */
  gain(costs: ArrayLike<number>): number {
    const { length } = this.reference;
    for (let i = 0; i < length; i++) if (!(costs[i] < this.reference[i])) return 0;
    let total = 0;
    for (const { low, high } of this.boxes) {
      let volume = 1;
      for (let i = 0; i < length && volume > 0; i++) volume *= high[i] - Math.max(low[i], costs[i]);
      if (volume > 0) total += volume;
    }
    return total;
  }

  add(costs: Costs): void {
    this.boxes = this.boxes.flatMap((box) => {
      if (costs.some((cost, i) => cost >= box.high[i])) return box;
      // Each objective in turn keeps the slab that is better than the point; what is left is dominated.
      const slabs: Box[] = [];
      let { low } = box;
      for (const [i, cost] of costs.entries()) {
        if (cost <= low[i]) continue;
        slabs.push({ low, high: box.high.with(i, cost) });
        low = low.with(i, cost);
      }
      return slabs;
    });
  }
}

/** The volume that the points dominate below the reference point. */
export function hypervolume(points: readonly Costs[], reference: Costs): number {
  const region = new OpenRegion(reference);
  let total = 0;
  for (const costs of points) {
    total += region.gain(costs);
    region.add(costs);
  }
  return total;
}

/** The best and the worst cost in each objective. There must be a point. */
export function extremes(points: readonly Costs[]): { best: number[]; worst: number[] } {
  const over = (pick: (a: number, b: number) => number): number[] =>
    points[0].map((first, i) => points.reduce((most, costs) => pick(most, costs[i]), first));
  return { best: over(Math.min), worst: over(Math.max) };
}
