/** A place in the design space. Places of different groups share only part of what is learnt. */
export interface Site {
  group: string;
  /** Scaled so that a step of 1 is a large change. */
  features: readonly number[];
}

export interface Belief {
  mean: number;
  deviation: number;
}

export interface Prior {
  /** The standard deviation of an offset that all sites share. */
  offset: number;
  /** That of the variation among sites. */
  spread: number;
}

interface Shape extends Prior {
  length: number;
}

const SPREAD_FACTORS = [1 / 8, 1 / 4, 1 / 2, 1, 2];
const LENGTHS = [0.7, 1.4, 2.8];
/** The share of the spread that no neighbour foretells, such as a step where the sorter is pruned. */
const ROUGHNESS = 0.05;

/** A trend, a curve along each feature, and their interactions. */
function covariance(a: Site, b: Site, { offset, spread, length }: Shape): number {
  let trend = 0;
  let curves = 0;
  let together = 1;
  for (let i = 0; i < a.features.length; i++) {
    const step = (a.features[i] - b.features[i]) / length;
    const likeness = step === 0 ? 1 : Math.exp(-0.5 * step * step);
    trend += a.features[i] * b.features[i];
    curves += likeness;
    together *= likeness;
  }
  const shape = 1 + 0.5 * trend + 0.25 * curves + 0.5 * together;
  return offset ** 2 + spread ** 2 * shape * (a.group === b.group ? 1 : 0.4);
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = Math.min(a.length, b.length) - 1; i >= 0; i--) sum += a[i] * b[i];
  return sum;
}

/** Gaussian-process regression around zero, grown one row of its Cholesky factor at a time. */
export class GaussianProcess {
  private readonly sites: Site[] = [];
  private readonly factor: number[][] = [];
  /** The observations, less what the earlier ones foretold, in standard deviations. */
  private readonly surprises: number[] = [];
  private logLikelihood = 0;

  private constructor(private readonly shape: Shape) {}

  /** With the spread and the length that explain the values best, given the prior. */
  static fit(sites: readonly Site[], values: readonly number[], prior: Prior): GaussianProcess {
    const fits = SPREAD_FACTORS.flatMap((factor) =>
      LENGTHS.map((length) => {
        const process = new GaussianProcess({ ...prior, spread: prior.spread * factor, length });
        for (const [i, site] of sites.entries()) process.observe(site, values[i]);
        const unusual = Math.log(factor) ** 2 + Math.log(length / LENGTHS[1]) ** 2;
        return { process, score: process.logLikelihood - unusual };
      }),
    );
    return fits.reduce((best, fit) => (fit.score > best.score ? fit : best)).process;
  }

  predict(site: Site): Belief {
    return this.project(site).belief;
  }

  /** Without a value, only the doubt around the site shrinks, as it will once its result is in. */
  observe(site: Site, value?: number): void {
    const { row, belief } = this.project(site);
    const surprise = value === undefined ? 0 : (value - belief.mean) / belief.deviation;
    this.sites.push(site);
    this.factor.push([...row, belief.deviation]);
    this.surprises.push(surprise);
    this.logLikelihood -= 0.5 * surprise ** 2 + Math.log(belief.deviation);
  }

  private project(site: Site): { row: number[]; belief: Belief } {
    const row: number[] = [];
    for (const [i, known] of this.sites.entries()) {
      row.push((covariance(site, known, this.shape) - dot(this.factor[i], row)) / this.factor[i][i]);
    }
    const unexplained = Math.max(0, covariance(site, site, this.shape) - dot(row, row));
    const deviation = Math.sqrt(unexplained + (ROUGHNESS * this.shape.spread) ** 2);
    return { row, belief: { mean: dot(row, this.surprises), deviation } };
  }
}
