import { type ReactNode, useState } from 'react';
import type { TechnologyDetail } from '#core/api/technologies';
import { formatCount, formatNumber } from '#core/format';
import { describeTies, WIRE_LOAD_NOTE } from '#core/library-notes';
import { LinkButton } from '../components/button';
import { ConfirmButton } from '../components/dialog';
import { SelectField, TextField } from '../components/field';
import { Empty, Notice } from '../components/states';
import { Card, Fact, Facts, Row, Stack } from '../components/surfaces';
import { ColumnHeads, Table } from '../components/table';
import { api } from '../hooks/api';

type Cell = TechnologyDetail['cells'][number];

const ORDERS = [
  { value: 'name', label: 'By name' },
  { value: 'areaUm2', label: 'By area' },
  { value: 'leakageNw', label: 'By leakage' },
] as const;

function CellTable({ cells }: { cells: readonly Cell[] }): ReactNode {
  const [filter, setFilter] = useState('');
  const [order, setOrder] = useState<(typeof ORDERS)[number]['value']>('name');
  const shown = cells
    .filter(({ name }) => name.toLowerCase().includes(filter.trim().toLowerCase()))
    .sort((a, b) =>
      order === 'name' ? a.name.localeCompare(b.name, 'en', { numeric: true }) : a[order] - b[order],
    );
  const controls = (
    <>
      <TextField
        hideLabel
        label="Filter cells"
        type="search"
        placeholder="Filter by name"
        value={filter}
        onChange={setFilter}
      />
      <SelectField hideLabel label="Order of cells" options={ORDERS} value={order} onChange={setOrder} />
    </>
  );
  const count = `${shown.length < cells.length ? `${shown.length} of ` : ''}${formatCount(cells.length, 'cell')}`;
  return (
    <Card
      flush
      title="Cells in use"
      description={`${count}: the smallest of each function, and faster buffers.`}
      actions={controls}
    >
      {shown.length === 0 ? (
        <Empty title="No cell has such a name">
          Other drive strengths, and cells such as latches, are not kept.
        </Empty>
      ) : (
        <Table label="Cells" maxHeight={560}>
          <ColumnHeads text={['Cell', 'Kind']} figures={['Inputs', 'Area (µm²)', 'Leakage (nW)']} />
          <tbody>
            {shown.map(({ name, isFlipFlop, isClockGate, inputCount, areaUm2, leakageNw }) => (
              <tr key={name}>
                <th scope="row">
                  <code>{name}</code>
                </th>
                <td>{isFlipFlop ? 'Flip-flop' : isClockGate ? 'Clock gate' : 'Gate'}</td>
                <td data-number>{inputCount}</td>
                <td data-number>{formatNumber(areaUm2)}</td>
                <td data-number>{formatNumber(leakageNw)}</td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
    </Card>
  );
}

function SkippedCells({ technology }: { technology: TechnologyDetail }): ReactNode {
  const { skippedCellCount: count, skippedCells: cells } = technology;
  if (count === 0) return null;
  const shown = cells.length < count ? ` The first ${cells.length} are listed.` : '';
  return (
    <Card
      title="Skipped cells"
      description={`${formatCount(count, 'cell')} could not be read, so no design uses ${count === 1 ? 'it' : 'them'}.${shown}`}
    >
      <Stack gap={8}>
        {cells.map(({ name, fault }) => (
          <Notice key={name + fault} tone="warning">
            <code>{name}</code>: {fault}
          </Notice>
        ))}
      </Stack>
    </Card>
  );
}

export function TechnologyLinks({ id }: { id: string }): ReactNode {
  return (
    <Row>
      <LinkButton href={`/sweeps/new?technology=${id}`}>Sweep decoders on it</LinkButton>
      <LinkButton href={`/?technology=${id}`}>Explore its results</LinkButton>
    </Row>
  );
}

export function TechnologyDetails({
  technology,
  onDeleted,
}: {
  technology: TechnologyDetail;
  onDeleted: () => void;
}): ReactNode {
  const { id, name, builtin, voltageV, fileNames, dontUse, cells, skippedCellCount } = technology;
  const [flipFlop] = cells.filter(({ isFlipFlop }) => isFlipFlop);
  const remove = !builtin && (
    <ConfirmButton
      small
      danger
      variant="quiet"
      label="Delete"
      title="Delete this technology?"
      confirmLabel="Delete technology"
      onConfirm={() => api('deleteTechnology', { id }).then(onDeleted)}
    >
      “{name}” will leave the list. A technology that a design point uses cannot be deleted.
    </ConfirmButton>
  );
  return (
    <>
      <Card title={name} actions={remove}>
        <Facts>
          <Fact label="Id">
            <code>{id}</code>
          </Fact>
          <Fact label="Supply">{Number(voltageV.toFixed(3))} V</Fact>
          <Fact label="Source">
            {builtin
              ? 'A small table fitted to ASAP7, Arizona State University’s predictive 7 nm library'
              : fileNames.join(', ')}
          </Fact>
          <Fact label="Flip-flop">
            <code>{flipFlop.name}</code>
            {flipFlop.tiedPins.length > 0 && `, with ${describeTies(flipFlop.tiedPins)}`}
          </Fact>
          <Fact label="Clock gating">{technology.clockGateNote}</Fact>
          {technology.hasWireLoadModel && <Fact label="Wires">{WIRE_LOAD_NOTE}</Fact>}
          {skippedCellCount > 0 && (
            <Fact label="Skipped">{formatCount(skippedCellCount, 'cell')} with faults, listed below</Fact>
          )}
          {dontUse.length > 0 && (
            <Fact label="Not used">
              <code>{dontUse.join(' ')}</code>
            </Fact>
          )}
        </Facts>
        <TechnologyLinks id={id} />
      </Card>
      <CellTable cells={cells} />
      <SkippedCells technology={technology} />
    </>
  );
}
