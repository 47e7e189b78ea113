import type { LimitFunction } from 'p-limit';
import { parseDesignPoint } from '#core/design-point';
import { FPGA_IDS } from '#core/fpga/families';
import type { FlowContext } from '#flow/context';
import { checkFpgaPoint, MOST_LUT_ERROR } from '../../harness/validation/check-fpga';
import { FPGA_POINTS } from '../../harness/validation/points';
import { percent, printHead, printRow } from './table';

/** Prints a row for each FPGA and point, and returns what was missed. */
export async function validateFpgas(context: FlowContext, limit: LimitFunction): Promise<string[]> {
  printHead(FPGA_POINTS, [
    'FPGA',
    'Point',
    'LUTs',
    'Flat',
    'Error',
    'Flip-flops',
    'Flat',
    'Block RAMs',
    'Flat',
    'Mismatches',
  ]);
  const checks = FPGA_IDS.flatMap((technology) =>
    FPGA_POINTS.map((input, i) => ({
      place: [technology, i + 1],
      running: limit(() => checkFpgaPoint(parseDesignPoint({ ...input, technology }), context)),
    })),
  );
  const missed: string[] = [];
  for (const { place, running } of checks) {
    const { byModule, flat, lutError, frames, mismatches } = await running;
    printRow([
      ...place,
      ...[byModule.lutCount, flat.lutCount, percent(lutError)],
      ...[byModule.flipFlopCount, flat.flipFlopCount, byModule.blockRamCount, flat.blockRamCount],
      `${mismatches} of ${frames}`,
    ]);
    if (Math.abs(lutError) > MOST_LUT_ERROR) missed.push(`LUTs on ${place.join(', point ')}`);
    if (mismatches > 0) missed.push(`the netlist on ${place.join(', point ')}`);
  }
  return missed;
}
