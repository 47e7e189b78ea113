// The architecture's cost model gives a first figure. Each block's cost is then fitted to the results, and a
// Gaussian process learns what is still missing and how far the whole can be trusted.

import { architectureOf } from '../architectures/index';
import { BLOCKS, type Block, perBlock } from '../blocks';
import { shareConditions } from '../conditions';
import { type DesignPoint, patternStageCount, rowCount } from '../design-point';
import { type Fpga, fpgaOf } from '../fpga/families';
import { metricOf } from '../metrics';
import { promisedPace } from '../pace';
import { ARCHITECTURES } from '../parameters';
import { guessAverageCycles } from './average-guess';
import { FPGA_GATE_DELAY_NS, guessBlockRams, lutsPerGate } from './fpga-guess';
import { type Belief, GaussianProcess, type Prior, type Site } from './gaussian-process';
import {
  type DecoderSettings,
  type DecoderSnr,
  decoderKey,
  type Problem,
  type Result,
  type TechnologyScale,
} from './knowledge';
import type { Prediction } from './prediction';
import { costOf, type SearchMetric, toCost, UNKNOWNS, type Unknown } from './quantities';

/** Fitting takes the cube of this. Further results still count for the blocks' costs. */
const MOST_OBSERVATIONS = 160;
/** The activity of a later stage's logic against that of the first. */
const LATER_STAGE_ACTIVITY = 0.1;
/** Before there is any result: the share of gates that switch in a cycle. */
const ACTIVITY = 0.5;
/** Paths of nearly equal length take turns at being the longest, so the clock follows a soft maximum. */
const PATH_SHARPNESS = 8;

const PRIORS: Record<Unknown, Prior> = {
  area: { offset: 0.2, spread: 0.1 },
  period: { offset: 0.3, spread: 0.12 },
  energy: { offset: 0.6, spread: 0.2 },
  snr: { offset: 2, spread: 0.3 },
  averageCycles: { offset: 0.1, spread: 0.05 },
  averageBits: { offset: 0.2, spread: 0.1 },
  blockRams: { offset: 0.15, spread: 0.15 },
};

interface Model {
  predict(point: DesignPoint): Belief;
  expect(point: DesignPoint): void;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function periodNs({ metrics }: Result): number {
  return 1000 / (metrics.frequencyMhz as number);
}

/** A first figure, corrected by what the observations differ from theirs. */
function corrected<T>(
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

/** The logarithm of the sum over blocks of gates times the cost per gate that the results show. */
function fitBlocks(
  results: readonly Result[],
  laterShare: number,
  measured: (result: Result, block: Block) => number,
  firstCost: (block: Block) => number,
): (point: DesignPoint) => number {
  const gatesOf = (point: DesignPoint): Record<Block, number> =>
    architectureOf(point).costs.blockGates(point, laterShare);
  const meanCost = (some: readonly Result[], block: Block): number =>
    sum(some.map((result) => measured(result, block) / gatesOf(result.point)[block])) / some.length;
  const costs = new Map(
    ARCHITECTURES.map((architecture) => {
      const own = results.filter(({ point }) => point.architecture === architecture);
      return [architecture, perBlock((block) => (own.length > 0 ? meanCost(own, block) : firstCost(block)))];
    }),
  );
  return (point) => {
    const [gates, cost] = [gatesOf(point), costs.get(point.architecture) as Record<Block, number>];
    return Math.log(sum(BLOCKS.map((block) => gates[block] * cost[block])));
  };
}

/** The differences are taken from `middle`, so that a trend costs the same on either side of it. */
function hardwareSites(middle: DesignPoint): (point: DesignPoint, more?: readonly number[]) => Site {
  const sizes = (point: DesignPoint): number[] => [
    Math.log2(point.n),
    Math.log2(rowCount(point)),
    Math.log2(point.qS) / 3,
    Math.log2(patternStageCount(point)) / 3,
    Math.log2(point.b),
    Math.log2(architectureOf(point).costs.leastPathGates(point)) / 2,
  ];
  const origin = sizes(middle);
  return (point, more = []) => {
    const scheduleWeight = Number(architectureOf(point).costs.dependsOnSchedule);
    return {
      group: point.architecture,
      features: [
        ...sizes(point).map((size, i) => size - origin[i]),
        point.mapping === 'speed' ? 0.7 : -0.7,
        { full: 0.2, auto: 0, pruned: -0.2 }[point.sorter],
        ...scheduleFeatures(point).map((feature) => scheduleWeight * feature),
        ...more,
      ],
    };
  };
}

function scheduleFeatures({ schedule, qLut, qMax }: DecoderSettings): number[] {
  const learnt = Math.log1p(qLut) / Math.log1p(qMax);
  return [
    schedule === 'hamming' ? 1.5 : 0,
    schedule.endsWith('-lwo') || schedule === 'lwo' ? 0.7 : 0,
    0.7 * learnt,
  ];
}

function decoderSite(decoder: DecoderSettings, middle: DecoderSettings): Site {
  return {
    group: 'decoder',
    features: [
      Math.log2(decoder.qMax / middle.qMax) / 2.5,
      // Each further bit halves the quantiser's step, and so what is left to gain.
      2 ** (3.5 - decoder.b),
      Number(decoder.sorter === 'pruned') / 2,
      Math.log2(decoder.n / middle.n) / 4,
      ...scheduleFeatures(decoder),
    ],
  };
}

function snrModel(snrs: ReadonlyMap<string, DecoderSnr>, middle: DesignPoint): Model {
  const observations = [...snrs.values()].flatMap(({ decoder, requiredSnrDb }) =>
    requiredSnrDb === null ? [] : [[decoder, toCost('requiredSnrDb', requiredSnrDb)] as const],
  );
  // Only the directions are assumed: more patterns and more bits help.
  const first = ({ qMax, b }: DecoderSettings): number =>
    toCost('requiredSnrDb', 7 - 0.25 * Math.log2(qMax / middle.qMax) + 2 ** (2 - b));
  const model = corrected(observations, first, (decoder) => decoderSite(decoder, middle), PRIORS.snr);
  return {
    predict(point): Belief {
      const known = snrs.get(decoderKey(point))?.requiredSnrDb;
      if (known === undefined) return model.predict(point);
      return { mean: known === null ? Infinity : toCost('requiredSnrDb', known), deviation: 0 };
    },
    expect: model.expect,
  };
}

/** An average that is exact where the pace is fixed, and learnt from the results where it varies. */
function averageModel(
  results: readonly Result[],
  measured: (result: Result) => number,
  guess: (point: DesignPoint) => number,
  site: (point: DesignPoint) => Site,
  prior: Prior,
): Model {
  const varies = (point: DesignPoint): boolean => !!promisedPace(point).variable;
  const first = (point: DesignPoint): number => Math.log(guess(point));
  const observations = results
    .filter(({ point }) => varies(point))
    .map((one) => [one.point, Math.log(measured(one))] as const);
  const model = corrected(observations, first, site, prior);
  return {
    predict: (point) => (varies(point) ? model.predict(point) : { mean: first(point), deviation: 0 }),
    expect: (point) => varies(point) && model.expect(point),
  };
}

/** For a quantity that the technology does not have. */
const ABSENT: Model = { predict: () => ({ mean: 0, deviation: 0 }), expect: () => {} };

type SizeModels = Pick<Record<Unknown, Model>, 'area' | 'energy' | 'blockRams'>;

function cellModels(
  { gate }: TechnologyScale,
  results: readonly Result[],
  alikeInPower: readonly Result[],
  site: (point: DesignPoint) => Site,
): SizeModels {
  return {
    area: corrected(
      results.map(({ point, metrics }) => [point, Math.log(metrics.areaMm2 as number)]),
      fitBlocks(
        results,
        1,
        ({ blocks }, block) => blocks[block].areaMm2 as number,
        () => gate.areaMm2,
      ),
      site,
      PRIORS.area,
    ),
    energy: corrected(
      alikeInPower.map((result) => [
        result.point,
        Math.log((result.metrics.powerMw as number) * periodNs(result)),
      ]),
      fitBlocks(
        alikeInPower,
        LATER_STAGE_ACTIVITY,
        (result, block) => (result.blocks[block].powerMw as number) * periodNs(result),
        () => ACTIVITY * gate.energyPj,
      ),
      site,
      PRIORS.energy,
    ),
    blockRams: ABSENT,
  };
}

function fpgaModels(fpga: Fpga, results: readonly Result[], site: (point: DesignPoint) => Site): SizeModels {
  const observed = (key: SearchMetric): [DesignPoint, number][] =>
    results.map(({ point, metrics }) => [point, costOf(key, metrics)]);
  const luts = fitBlocks(
    results,
    1,
    ({ blocks }, block) => blocks[block].lutCount as number,
    (block) => lutsPerGate(fpga, block),
  );
  const blockRams = (point: DesignPoint): number => toCost('blockRamCount', guessBlockRams(fpga, point));
  return {
    area: corrected(observed('lutCount'), luts, site, PRIORS.area),
    energy: ABSENT,
    blockRams: corrected(observed('blockRamCount'), blockRams, site, PRIORS.blockRams),
  };
}

export class Predictor {
  private readonly models: Record<Unknown, Model>;
  private readonly informationBits: number;

  constructor(problem: Problem, results: readonly Result[], snrs: ReadonlyMap<string, DecoderSnr>) {
    const { technology } = problem;
    const gateDelayNs = technology?.gate.delayNs ?? FPGA_GATE_DELAY_NS;
    const hasClock = ({ metrics }: Result): boolean => metrics.frequencyMhz !== null;
    const middle = problem.candidates[Math.floor(problem.candidates.length / 2)];
    const site = hardwareSites(middle);
    const alikeInPower = results.filter(({ point }) =>
      shareConditions(point, middle, metricOf('powerMw').conditions),
    );
    const pathWeights = (point: DesignPoint): number[] =>
      architectureOf(point)
        .costs.pathDepths(point)
        .map((depth) => depth ** PATH_SHARPNESS);
    // With each path's share as a feature, a trend in it rescales that path alone.
    const pathShares = (point: DesignPoint): number[] =>
      pathWeights(point).map((weight, _, all) => (1.5 * weight) / sum(all));
    this.informationBits = problem.code.k;
    this.models = {
      ...(technology
        ? cellModels(technology, results, alikeInPower, site)
        : fpgaModels(fpgaOf(middle) as Fpga, results, site)),
      period: corrected(
        results.filter(hasClock).map((result) => [result.point, Math.log(periodNs(result))]),
        (point: DesignPoint) => Math.log(gateDelayNs) + Math.log(sum(pathWeights(point))) / PATH_SHARPNESS,
        (point) => site(point, pathShares(point)),
        PRIORS.period,
      ),
      snr: snrModel(snrs, middle),
      averageCycles: averageModel(
        alikeInPower,
        ({ metrics }) => metrics.averageLatencyCycles as number,
        (point) => guessAverageCycles(point, problem.code).latency,
        site,
        PRIORS.averageCycles,
      ),
      averageBits: averageModel(
        alikeInPower.filter(hasClock),
        (result) => (result.metrics.averageThroughputGbps as number) * periodNs(result),
        (point) => problem.code.k / guessAverageCycles(point, problem.code).interval,
        site,
        PRIORS.averageBits,
      ),
    };
  }

  predict(point: DesignPoint): Prediction {
    const { area, period, energy, snr, averageCycles, averageBits, blockRams } = this.models;
    const { latencyCycles, framesPerCycle } = promisedPace(point);
    return {
      area: area.predict(point),
      period: period.predict(point),
      energy: energy.predict(point),
      snr: snr.predict(point),
      averageCycles: averageCycles.predict(point),
      averageBits: averageBits.predict(point),
      blockRams: blockRams.predict(point),
      cycles: { mean: Math.log(latencyCycles), deviation: 0 },
      bits: { mean: Math.log(framesPerCycle * this.informationBits), deviation: 0 },
    };
  }

  /** Counts on a result for this point, so that its neighbours are no longer worth trying just to learn. */
  expect(point: DesignPoint): void {
    for (const unknown of UNKNOWNS) this.models[unknown].expect(point);
  }
}
