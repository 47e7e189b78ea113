// What the tables of an FPGA's resources have in common, on the page and in the report.
import { BLOCKS, type Block } from '../blocks';
import { metricOf } from '../metrics';
import { RESOURCE_KEYS, type Resources } from './families';
import type { Utilisation } from './report';

export const RESOURCE_HEADS = RESOURCE_KEYS.map((key) => metricOf(key).label);

/** In the order of RESOURCE_HEADS. */
export function resourceCounts(resources: Resources): number[] {
  return RESOURCE_KEYS.map((key) => resources[key]);
}

/** The blocks that take any resource. */
export function usedBlocks({ byBlock }: Utilisation): Block[] {
  return BLOCKS.filter((block) => resourceCounts(byBlock[block]).some(Boolean));
}
