// What every model of the predictor is made of.
import type { DesignPoint } from '../design-point';
import { type Belief, GaussianProcess, type Prior, type Site } from './gaussian-process';
import type { Result } from './knowledge';
import type { Unknown } from './quantities';

/** Fitting takes the cube of this. Further results still count for the blocks' costs. */
const MOST_OBSERVATIONS = 160;

export const PRIORS: Record<Unknown, Prior> = {
  area: { offset: 0.2, spread: 0.1 },
  period: { offset: 0.3, spread: 0.12 },
  energy: { offset: 0.6, spread: 0.2 },
  snr: { offset: 2, spread: 0.3 },
  averageCycles: { offset: 0.1, spread: 0.05 },
  averageBits: { offset: 0.2, spread: 0.1 },
  blockRams: { offset: 0.15, spread: 0.15 },
};

export interface Model {
  predict(point: DesignPoint): Belief;
  expect(point: DesignPoint): void;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function periodNs({ metrics }: Result): number {
  return 1000 / (metrics.frequencyMhz as number);
}

/** A first figure, corrected by what the observations differ from theirs. */
export function corrected<T>(
  observations: readonly (readonly [T, number])[],
  first: (at: T) => number,
  siteOf: (at: T) => Site,
  prior: Prior,
): { predict(at: T): Belief; expect(at: T): void } {
  const latest = observations.slice(-MOST_OBSERVATIONS);
  const process = GaussianProcess.fit(
    latest.map(([at]) => siteOf(at)),
    latest.map(([at, value]) => value - first(at)),
    prior,
  );
  return {
    predict(at): Belief {
      const { mean, deviation } = process.predict(siteOf(at));
      return { mean: mean + first(at), deviation };
    },
    expect: (at) => process.observe(siteOf(at)),
  };
}
