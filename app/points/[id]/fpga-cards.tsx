import { type ReactNode, useMemo, useState } from 'react';
import { BLOCK_LABELS } from '#core/blocks';
import { DIE_TILES, diePath, lutsByBlock, placementPaths } from '#core/explore/fpga-plots';
import { cssColour, FAINT } from '#core/explore/palette';
import { formatCount, formatNumber } from '#core/format';
import { type Fpga, largestDevice, type Resources } from '#core/fpga/families';
import type { FpgaReport, Routing } from '#core/fpga/report';
import { RESOURCE_HEADS, resourceCounts, usedBlocks } from '#core/fpga/resource-rows';
import { BarChart } from '../../components/chart/bar-chart';
import { ChartFrame } from '../../components/chart/chart-frame';
import { Segmented } from '../../components/choices';
import { DeviceTable } from '../../components/device-table';
import { DERIVED, MEASURED } from '../../components/marks';
import { Card } from '../../components/surfaces';
import { ColumnHeads, Table } from '../../components/table';
import { FigureRow, GROUPINGS } from './netlist-tables';

const DIE_PX = 400;
const DIE_PATH = diePath();

function UtilisationTable({ report, fpga }: { report: FpgaReport; fpga: Fpga }): ReactNode {
  const [grouping, setGrouping] = useState<'block' | 'type'>('block');
  const { total, byBlock, cellsByType } = report;
  const row = (name: string, resources: Resources): ReactNode => (
    <FigureRow
      key={name}
      name={name}
      figures={resourceCounts(resources)}
      share={resources.lutCount / total.lutCount}
    />
  );
  return (
    <Card
      flush
      title="Utilisation"
      description={`A LUT has ${fpga.lutInputs} inputs, and a block RAM ${fpga.blockRamKbit} Kb.`}
      actions={
        <>
          {MEASURED}
          <Segmented label="Group cells" options={GROUPINGS} value={grouping} onChange={setGrouping} />
        </>
      }
    >
      <Table label="Utilisation" maxHeight={322}>
        {grouping === 'block' ? (
          <>
            <ColumnHeads text={['Block']} figures={[...RESOURCE_HEADS, 'Of LUTs']} />
            <tbody>
              {usedBlocks(report)
                .sort((a, b) => byBlock[b].lutCount - byBlock[a].lutCount)
                .map((block) => row(BLOCK_LABELS[block], byBlock[block]))}
              {row('Total', total)}
            </tbody>
          </>
        ) : (
          <>
            <ColumnHeads text={['Primitive']} figures={['Count']} />
            <tbody>
              {Object.entries(cellsByType)
                .sort((a, b) => b[1] - a[1])
                .map(([type, count]) => (
                  <FigureRow key={type} name={<code>{type}</code>} figures={[count]} />
                ))}
            </tbody>
          </>
        )}
      </Table>
    </Card>
  );
}

function PlacementPicture({
  routing,
  fpga,
}: {
  routing: Routing & { outcome: 'routed' };
  fpga: Fpga;
}): ReactNode {
  const { placement, logicCells, seed } = routing;
  const parts = useMemo(() => placementPaths(placement), [placement]);
  const device = largestDevice(fpga);
  const harness =
    logicCells.harness > 0
      ? ` A harness of ${formatNumber(logicCells.harness)} more stands in for pins.`
      : '';
  const description = `${formatCount(logicCells.decoder, 'logic cell')} of ${formatNumber(device.lutCount)}, with seed ${seed}.${harness} The tall tiles are block RAMs.`;
  return (
    <ChartFrame
      title={`Placement on the ${device.name}`}
      description={description}
      fileName="placement"
      actions={MEASURED}
      height={DIE_PX}
      legend={parts.map(({ name, colour }) => ({ name, colour, shape: 'square' }))}
    >
      {(width) => {
        const side = Math.min(width, DIE_PX);
        return (
          <svg width={width} height={DIE_PX} role="img" aria-label="Placed cells, coloured by block">
            <g transform={`translate(${(width - side) / 2} 0) scale(${side / DIE_TILES})`}>
              <path d={DIE_PATH} fill={cssColour(FAINT)} fillOpacity={0.35} />
              {parts.map(({ name, colour, path }) => (
                <path key={name} d={path} fill={cssColour(colour)}>
                  <title>{name}</title>
                </path>
              ))}
            </g>
          </svg>
        );
      }}
    </ChartFrame>
  );
}

export function FpgaCards({ report, fpga }: { report: FpgaReport; fpga: Fpga }): ReactNode {
  const { routing, total } = report;
  return (
    <>
      <BarChart
        title="LUTs by block"
        fileName="luts-by-block"
        actions={MEASURED}
        plot={lutsByBlock(report)}
      />
      <UtilisationTable {...{ report, fpga }} />
      <Card
        flush
        title="Devices"
        description="By the counts alone, for the decoder without its wrapper. A device that is nearly full may not route."
        actions={DERIVED}
      >
        <DeviceTable fpga={fpga} needs={total} />
      </Card>
      {routing?.outcome === 'routed' && <PlacementPicture {...{ routing, fpga }} />}
    </>
  );
}
