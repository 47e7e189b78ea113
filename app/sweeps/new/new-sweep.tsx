'use client';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import type { SweepSummary } from '#core/api/sweeps';
import { Loaded } from '../../components/states';
import { Page } from '../../components/surfaces';
import { useApi } from '../../hooks/use-api';
import { draftOf } from './draft';
import { SweepForm } from './sweep-form';

const SYNTAX = (
  <>
    Give a parameter one value, a list (<code>4, 6, 8</code>) or a range (<code>4..8</code>,{' '}
    <code>64..1024 x2</code>, <code>0..512 +128</code>). Every combination is a point. A blank field takes its
    default.
  </>
);

/** Starts from the sweep that `clone` or `extend` names, or else from the parameters in the query. */
export function NewSweep(): ReactNode {
  const query = useSearchParams();
  const extending = query.has('extend');
  const sourceId = query.get('extend') ?? query.get('clone');
  const source = useApi('getSweep', sourceId ? { id: sourceId, query: { limit: 0 } } : null);

  function formFrom({ id, name, grids, synthesisOnly }: SweepSummary): ReactNode {
    const parameters = extending ? grids.slice(-1) : grids;
    const initial = draftOf({
      name: extending ? name : `${name.slice(0, 190)} (copy)`,
      parameters,
      synthesisOnly,
    });
    return <SweepForm key={query.toString()} initial={initial} extend={extending ? id : undefined} />;
  }

  return (
    <Page title={extending ? `Extend “${source.data?.name ?? '…'}”` : 'New sweep'} description={SYNTAX}>
      {sourceId ? (
        <Loaded request={source}>{formFrom}</Loaded>
      ) : (
        <SweepForm
          key={query.toString()}
          initial={draftOf({ name: query.get('name') ?? '', parameters: Object.fromEntries(query) })}
        />
      )}
    </Page>
  );
}
