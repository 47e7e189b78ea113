import { type ReactNode, useState } from 'react';
import { BLOCK_LABELS, BLOCKS } from '#core/blocks';
import type { AreaReport, CellTotals, TimingReport } from '#core/evaluation';
import { formatNumber, formatPercent } from '#core/format';
import { Segmented } from '../../components/choices';
import { OriginMark } from '../../components/marks';
import { Card } from '../../components/surfaces';
import { ColumnHeads, Table } from '../../components/table';
import styles from './point.module.css';

export const GROUPINGS = [
  { value: 'block', label: 'By block' },
  { value: 'type', label: 'By type' },
] as const;

export function FigureRow({
  name,
  figures,
  share,
}: {
  name: ReactNode;
  figures: readonly number[];
  share?: number;
}): ReactNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      {[...figures.entries()].map(([place, figure]) => (
        <td key={place} data-number>
          {formatNumber(figure)}
        </td>
      ))}
      {share !== undefined && <td data-number>{formatPercent(share, 2)}</td>}
    </tr>
  );
}

export function CellCounts({ area: { byBlock, byCellType, total } }: { area: AreaReport }): ReactNode {
  const [grouping, setGrouping] = useState<'block' | 'type'>('block');
  const blockRow = (
    name: string,
    { cellCount, flipFlopCount, gateEquivalents, areaUm2 }: CellTotals,
  ): ReactNode => (
    <FigureRow
      key={name}
      name={name}
      figures={[cellCount, flipFlopCount, Math.round(gateEquivalents)]}
      share={areaUm2 / total.areaUm2}
    />
  );
  const actions = (
    <>
      <OriginMark origin="measured" />
      <Segmented label="Group cells" options={GROUPINGS} value={grouping} onChange={setGrouping} />
    </>
  );
  return (
    <Card flush title="Cell counts" actions={actions}>
      <Table label="Cell counts" maxHeight={322}>
        {grouping === 'block' ? (
          <>
            <ColumnHeads text={['Block']} figures={['Cells', 'Flip-flops', 'Gate equivalents', 'Of area']} />
            <tbody>
              {BLOCKS.toSorted((a, b) => byBlock[b].areaUm2 - byBlock[a].areaUm2).map((block) =>
                blockRow(BLOCK_LABELS[block], byBlock[block]),
              )}
              {blockRow('Total', total)}
            </tbody>
          </>
        ) : (
          <>
            <ColumnHeads text={['Cell']} figures={['Count', 'Area (µm²)', 'Of area']} />
            <tbody>
              {byCellType.map(({ type, count, areaUm2 }) => (
                <FigureRow
                  key={type}
                  name={<code>{type}</code>}
                  figures={[count, areaUm2]}
                  share={areaUm2 / total.areaUm2}
                />
              ))}
            </tbody>
          </>
        )}
      </Table>
    </Card>
  );
}

export function CriticalPath({
  timing: { periodNs, criticalBlock, path, clockGateLeadNs },
  method = '',
}: {
  timing: TimingReport;
  /** What the delays take in, where that is not as for standard cells. */
  method?: string;
}): ReactNode {
  const end = clockGateLeadNs
    ? `a clock gate, which needs its enable ${formatNumber(1000 * clockGateLeadNs)} ps early`
    : 'capture';
  const description = `${formatNumber(1000 * periodNs)} ps from launch to ${end}. Critical block: ${BLOCK_LABELS[criticalBlock].toLowerCase()}. ${method}`;
  let arrivalNs = 0;
  return (
    <Card flush title="Critical path" description={description} actions={<OriginMark origin="derived" />}>
      <Table label="Critical path" maxHeight={354}>
        <ColumnHeads text={['Instance', 'Block']} figures={['Cells', 'Delay (ps)', 'Arrival (ps)']} />
        <tbody className={styles.path}>
          {[...path.entries()].map(([place, { instance, block, cellCount, delayNs }]) => {
            arrivalNs += delayNs;
            return (
              <tr key={place}>
                <th scope="row" title={instance}>
                  <code dir="ltr">{instance}</code>
                </th>
                <td>{BLOCK_LABELS[block]}</td>
                <td data-number>{cellCount}</td>
                <td data-number>{(1000 * delayNs).toFixed(1)}</td>
                <td data-number>{(1000 * arrivalNs).toFixed(1)}</td>
              </tr>
            );
          })}
        </tbody>
      </Table>
    </Card>
  );
}
