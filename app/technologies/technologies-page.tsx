'use client';
import Link from 'next/link';
import { type ReactNode, useCallback } from 'react';
import { MAX_PAGE_SIZE } from '#core/api/common';
import type { TechnologySummary } from '#core/api/technologies';
import { fpgaOf } from '#core/fpga/families';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import { Columns } from '../codes/columns';
import { Loaded } from '../components/states';
import { Card, Page } from '../components/surfaces';
import { ColumnHeads, Table } from '../components/table';
import { useApi } from '../hooks/use-api';
import { useUrlState } from '../hooks/use-url-state';
import { AddTechnology } from './add-technology';
import { FpgaDetails } from './fpga-details';
import { LibrarySources } from './library-sources';
import { TechnologyDetails } from './technology-details';

function TechnologyTable({
  technologies,
  chosenId,
}: {
  technologies: readonly TechnologySummary[];
  chosenId: string;
}): ReactNode {
  return (
    <Table label="Technologies" maxHeight={260}>
      <ColumnHeads text={['Name']} figures={['Supply (V)', 'Cells']} />
      <tbody>
        {technologies.map(({ id, name, kind, voltageV, cellCount }) => (
          <tr key={id} data-selected={id === chosenId || undefined}>
            <th scope="row" style={{ overflowWrap: 'anywhere' }}>
              <Link href={`?technology=${id}`} prefetch={false} scroll={false} aria-current={id === chosenId}>
                {name}
              </Link>
            </th>
            <td data-number>{Number(voltageV.toFixed(3))}</td>
            <td data-number>{kind === 'fpga' ? 'FPGA' : cellCount}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function TechnologiesPage(): ReactNode {
  const [query, change] = useUrlState();
  const chosenId = query.get('technology') || BUILTIN_TECHNOLOGY;
  const fpga = fpgaOf({ technology: chosenId });
  const technologies = useApi('listTechnologies', { query: { limit: MAX_PAGE_SIZE } });
  const technology = useApi('getTechnology', fpga ? null : { id: chosenId });
  const reloadList = technologies.mutate;
  const show = useCallback(
    (id: string | null): void => {
      change({ technology: id, import: null });
      reloadList();
    },
    [change, reloadList],
  );
  const side = (
    <>
      <Card title="Known technologies" flush>
        <Loaded request={technologies}>
          {({ items }) => <TechnologyTable technologies={items} chosenId={chosenId} />}
        </Loaded>
      </Card>
      <AddTechnology
        importId={query.get('import')}
        onQueued={(id) => change({ import: id })}
        onAdded={show}
      />
      <LibrarySources />
    </>
  );
  return (
    <Page
      title="Technologies"
      description="The cell libraries and FPGAs that designs are built on. A Pareto front holds one of them."
    >
      <Columns side={side} sidePx={400}>
        {fpga ? (
          <FpgaDetails fpga={fpga} />
        ) : (
          <Loaded request={technology}>
            {(chosen) => (
              <TechnologyDetails key={chosen.id} technology={chosen} onDeleted={() => show(null)} />
            )}
          </Loaded>
        )}
      </Columns>
    </Page>
  );
}
