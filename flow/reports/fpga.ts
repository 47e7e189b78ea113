import { BLOCK_LABELS, BLOCKS } from '#core/blocks';
import type { Evaluation } from '#core/evaluation';
import { type Fpga, fpgaOf, RESOURCE_KEYS, type Resources } from '#core/fpga/families';
import { fitsDevice } from '#core/fpga/fit';
import type { FpgaReport } from '#core/fpga/report';
import { metricOf } from '#core/metrics';
import { type Row, textTable } from './text-table';

export function utilisationSections(report: FpgaReport, { point, tools }: Evaluation): string[] {
  const { total, byBlock, cellsByType, routing, note } = report;
  const heads = RESOURCE_KEYS.map((key) => metricOf(key).label);
  const counts = (resources: Resources): Row => RESOURCE_KEYS.map((key) => resources[key]);
  const packed = routing && 'logicCells' in routing ? routing.logicCells : undefined;
  return [
    `Mapped module by module with ${tools.yosys}. ${note}`,
    textTable([
      ['Block', ...heads],
      ...BLOCKS.filter((block) => counts(byBlock[block]).some(Boolean)).map((block) => [
        BLOCK_LABELS[block],
        ...counts(byBlock[block]),
      ]),
      ['Total', ...counts(total)],
    ]),
    packed
      ? textTable([
          ['Logic cells, packed by nextpnr', packed.decoder],
          ['Logic cells of the harness, left out above', packed.harness],
        ])
      : '',
    textTable([['Primitive', 'Count'], ...Object.entries(cellsByType)]),
    textTable([
      ['Device', ...heads, 'Fits by its counts'],
      ...(fpgaOf(point) as Fpga).devices.map((device) => [
        device.name,
        ...counts(device),
        fitsDevice(total, device) ? 'yes' : 'no',
      ]),
    ]),
  ];
}
