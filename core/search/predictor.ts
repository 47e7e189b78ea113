// The architecture's cost model gives a first figure. Each block's cost is then fitted to the results, and a
// Gaussian process learns what is still missing and how far the whole can be trusted.

import { architectureOf } from '../architectures/index';
import { shareConditions } from '../conditions';
import { type DesignPoint, patternStageCount, rowCount } from '../design-point';
import { type Fpga, fpgaOf } from '../fpga/families';
import { metricOf } from '../metrics';
import { promisedPace } from '../pace';
import { guessAverageCycles } from './average-guess';
import { FPGA_GATE_DELAY_NS } from './fpga-guess';
import type { Belief, Prior, Site } from './gaussian-process';
import { type DecoderSettings, type DecoderSnr, decoderKey, type Problem, type Result } from './knowledge';
import { corrected, type Model, PRIORS, periodNs, sum } from './model';
import type { Prediction } from './prediction';
import { toCost, UNKNOWNS, type Unknown } from './quantities';
import { cellModels, fpgaModels } from './size-models';

/** Paths of nearly equal length take turns at being the longest, so the clock follows a soft maximum. */
const PATH_SHARPNESS = 8;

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
