import { BUILTIN_TECHNOLOGY } from '../parameters';
import type { Belief } from './gaussian-process';
import { fromCost, type Quantities, type SearchMetric, searchMetricsOf, WEIGHTS } from './quantities';

/** The quantities' errors are taken to be independent. */
export type Prediction = Record<keyof Quantities, Belief>;

/** A predicted figure, with the range that should hold it nineteen times in twenty. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** A metric is left out where it is known to have no value. */
export type Estimates = Partial<Record<SearchMetric, Estimate>>;

export function termsOf(key: SearchMetric): [keyof Quantities, number][] {
  return Object.entries(WEIGHTS[key]) as [keyof Quantities, number][];
}

export function predictedCost(prediction: Prediction, key: SearchMetric): Belief {
  let [mean, variance] = [0, 0];
  for (const [quantity, weight] of termsOf(key)) {
    mean += weight * prediction[quantity].mean;
    variance += (weight * prediction[quantity].deviation) ** 2;
  }
  return { mean, deviation: Math.sqrt(variance) };
}

export function estimatesOf(
  prediction: Prediction,
  where: { technology: string } = { technology: BUILTIN_TECHNOLOGY },
): Estimates {
  const estimates: Estimates = {};
  for (const key of searchMetricsOf(where)) {
    const { mean, deviation } = predictedCost(prediction, key);
    const [low, value, high] = [-1.96, 0, 1.96]
      .map((steps) => Number(fromCost(key, mean + steps * deviation).toPrecision(5)))
      .sort((a, b) => a - b);
    if (Number.isFinite(mean)) estimates[key] = { value, low, high };
  }
  return estimates;
}
