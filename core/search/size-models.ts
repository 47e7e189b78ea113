// The predictor's models of what grows with the gates: area and energy on standard cells, and an FPGA's resources.
import { architectureOf } from '../architectures/index';
import { BLOCKS, type Block, perBlock } from '../blocks';
import type { DesignPoint } from '../design-point';
import type { Fpga } from '../fpga/families';
import { ARCHITECTURES } from '../parameters';
import { guessBlockRams, lutsPerGate } from './fpga-guess';
import type { Site } from './gaussian-process';
import type { Result, TechnologyScale } from './knowledge';
import { corrected, type Model, PRIORS, periodNs, sum } from './model';
import { costOf, type SearchMetric, toCost, type Unknown } from './quantities';

/** The activity of a later stage's logic against that of the first. */
const LATER_STAGE_ACTIVITY = 0.1;
/** Before there is any result: the share of gates that switch in a cycle. */
const ACTIVITY = 0.5;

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

/** For a quantity that the technology does not have. */
const ABSENT: Model = { predict: () => ({ mean: 0, deviation: 0 }), expect: () => {} };

type SizeModels = Pick<Record<Unknown, Model>, 'area' | 'energy' | 'blockRams'>;

export function cellModels(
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

export function fpgaModels(
  fpga: Fpga,
  results: readonly Result[],
  site: (point: DesignPoint) => Site,
): SizeModels {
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
