import { BLOCK_LABELS } from '#core/blocks';
import type { Evaluation } from '#core/evaluation';
import { type Fpga, fpgaOf } from '#core/fpga/families';
import { fitsDevice } from '#core/fpga/fit';
import type { FpgaReport } from '#core/fpga/report';
import { RESOURCE_HEADS, resourceCounts, usedBlocks } from '#core/fpga/resource-rows';
import { textTable } from './text-table';

export function utilisationSections(report: FpgaReport, { point, tools }: Evaluation): string[] {
  const { total, byBlock, cellsByType, routing, note } = report;
  const packed = routing && 'logicCells' in routing ? routing.logicCells : undefined;
  return [
    `Mapped module by module with ${tools.yosys}. ${note}`,
    textTable([
      ['Block', ...RESOURCE_HEADS],
      ...usedBlocks(report).map((block) => [BLOCK_LABELS[block], ...resourceCounts(byBlock[block])]),
      ['Total', ...resourceCounts(total)],
    ]),
    packed
      ? textTable([
          ['Logic cells, packed by nextpnr', packed.decoder],
          ['Logic cells of the harness, left out above', packed.harness],
        ])
      : '',
    textTable([['Primitive', 'Count'], ...Object.entries(cellsByType)]),
    textTable([
      ['Device', ...RESOURCE_HEADS, 'Fits by its counts'],
      ...(fpgaOf(point) as Fpga).devices.map((device) => [
        device.name,
        ...resourceCounts(device),
        fitsDevice(total, device) ? 'yes' : 'no',
      ]),
    ]),
  ];
}
