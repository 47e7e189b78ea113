// Whether a design fits a device, in figures and in words.

import { formatCount } from '../format-count';
import type { Metrics } from '../metrics';
import {
  type Device,
  type Fpga,
  fpgaOf,
  largestDevice,
  RESOURCE_KEYS,
  type ResourceKey,
  type Resources,
} from './families';
import type { FpgaReport, LogicCells, Routing } from './report';

const RESOURCE_NOUNS: Record<ResourceKey, string> = {
  lutCount: 'LUT',
  flipFlopCount: 'flip-flop',
  blockRamCount: 'block RAM',
};

/** The resources of which the design needs more than the device has. */
function shortResources(needs: Resources, device: Device): ResourceKey[] {
  return RESOURCE_KEYS.filter((key) => needs[key] > device[key]);
}

export function fitsDevice(needs: Resources, device: Device): boolean {
  return shortResources(needs, device).length === 0;
}

function smallestDeviceFor({ devices }: Fpga, needs: Resources): Device | undefined {
  return devices.find((device) => fitsDevice(needs, device));
}

function describeExcess(needed: number, available: number, noun: string): string {
  const over = `${(needed - available).toLocaleString('en')} more than its ${available.toLocaleString('en')}`;
  return `${formatCount(needed, noun)}, ${over} (${(needed / available).toFixed(2)} times)`;
}

function withHarness({ decoder, harness }: LogicCells): number {
  return decoder + harness;
}

/** Why the design does not fit the technology's largest device; undefined if it does. */
function misfitOf(fpga: Fpga, needs: Resources, routing: Routing | null): string | undefined {
  const device = largestDevice(fpga);
  const short = shortResources(needs, device);
  if (short.length > 0)
    return `it needs ${short.map((key) => describeExcess(needs[key], device[key], RESOURCE_NOUNS[key])).join(', and ')}`;
  if (routing?.outcome === 'congested')
    return `it takes ${formatCount(withHarness(routing.logicCells), 'logic cell')} of ${device.lutCount.toLocaleString('en')}, and nextpnr did not manage to place and route so many in the time allowed`;
  if (routing?.outcome !== 'tooLarge' || !routing.logicCells) return undefined;
  const { harness } = routing.logicCells;
  const excess = describeExcess(withHarness(routing.logicCells), device.lutCount, 'logic cell');
  return `its LUTs and flip-flops pack into ${excess}${harness > 0 ? `, of which ${harness} are the harness for its ports` : ''}`;
}

export function judgeFit(
  fpga: Fpga,
  needs: Resources,
  routing: Routing | null,
): { fits: boolean; note: string } {
  const { name } = largestDevice(fpga);
  const misfit = misfitOf(fpga, needs, routing);
  if (routing === null) {
    const smallest = smallestDeviceFor(fpga, needs);
    const fit = smallest
      ? `By its counts it fits the ${smallest.name}.`
      : `It does not fit even the ${name}: ${misfit}.`;
    return { fits: !!smallest, note: `${fit} ${unroutedNote(fpga)}` };
  }
  if (misfit) return { fits: false, note: `It does not fit the ${name}: ${misfit}. So it has no clock.` };
  if (routing.outcome === 'noRouter')
    return {
      fits: true,
      note: `By its counts it fits the ${name}, but it was not routed. ${routing.reason}`,
    };
  return { fits: true, note: `It fits the ${name}, where it was placed and routed.` };
}

export function unroutedNote({ name }: Fpga): string {
  return `The Explorer has no router for the ${name}, so designs are mapped but not placed or routed. They have no clock, and no figure that follows from one.`;
}

/** What the clock of a routed design takes in. */
export function routingMethod({ routing }: FpgaReport): string {
  if (routing?.outcome !== 'routed') return '';
  const ports =
    routing.logicCells.harness > 0
      ? 'The ports are on the registers of a harness, so the paths to and from them count.'
      : 'The ports are on pins, and the paths to and from those do not count.';
  return `Placed and routed by nextpnr with seed ${routing.seed}, with the delays of its wires. ${ports}`;
}

/**
 * From a result's figures alone, what keeps it from running on its FPGA. A design for a routed family that has
 * no clock either did not fit once it was packed and placed, or met no nextpnr.
 */
export function obstacleOf({
  point,
  metrics,
}: {
  point: { technology: string };
  metrics: Partial<Metrics>;
}): 'tooLarge' | 'notRouted' | undefined {
  const fpga = fpgaOf(point);
  if (!fpga || typeof metrics.lutCount !== 'number') return undefined;
  if (!smallestDeviceFor(fpga, metrics as Resources)) return 'tooLarge';
  return fpga.routed && !metrics.frequencyMhz ? 'notRouted' : undefined;
}
