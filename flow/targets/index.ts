import { fpgaOf } from '#core/fpga/families';
import type { DesignPoint } from '#core/parameters';
import { mappedFpga, routedFpga } from './fpga';
import { standardCells } from './standard-cells';
import type { Target } from './target';

export const TARGETS: readonly Target[] = [standardCells, mappedFpga, routedFpga];

export function targetOf(point: Pick<DesignPoint, 'technology'>): Target {
  const fpga = fpgaOf(point);
  if (!fpga) return standardCells;
  return fpga.routed ? routedFpga : mappedFpga;
}
