'use client';
import type { ReactNode } from 'react';
import { isFinished } from '#core/api/common';
import { describeConditions } from '#core/conditions';
import { fpgaOf } from '#core/fpga/families';
import { LinkButton } from '../../components/button';
import { Moment } from '../../components/moment';
import { NoWorkerNotice } from '../../components/points/no-worker-notice';
import { Loaded } from '../../components/states';
import { Grid, Page } from '../../components/surfaces';
import { IDLE_MS, LIVE_MS } from '../../hooks/use-activity';
import { useApi } from '../../hooks/use-api';
import { useCatalogue } from '../../hooks/use-catalogue';
import { SearchStatus } from '../search-status';
import { DesignTables } from './design-tables';
import { Finding } from './finding';
import { Progress } from './progress';
import { RuledOut } from './ruled-out';
import { SearchActions } from './search-actions';
import { SearchCharts } from './search-charts';
import { UnevaluatedPoints } from './unevaluated-points';

export function SearchView({ id }: { id: string }): ReactNode {
  const request = useApi(
    'getSearch',
    { id },
    { refreshMs: (data) => (data && isFinished(data.status) ? IDLE_MS : LIVE_MS) },
  );
  const { data, mutate: refresh } = request;
  const { names } = useCatalogue();
  const named = (key: string): string => names.get(key) ?? key;
  return (
    <Page
      title={data?.name ?? 'Search'}
      description={
        data && (
          <>
            <SearchStatus status={data.status} ending={data.ending} /> {named(data.spec.code)} on{' '}
            {named(data.spec.technology)}, with {fpgaOf(data.spec) ? 'averages' : 'power'}{' '}
            {describeConditions(data.spec, ['operatingSnrDb'])} and required SNR{' '}
            {describeConditions(data.spec, ['targetBler'])}; seed {data.spec.seed}, started{' '}
            <Moment iso={data.createdAt} />
          </>
        )
      }
      actions={data ? <SearchActions search={data} /> : <LinkButton href="/search">All searches</LinkButton>}
    >
      <Loaded request={request}>
        {(search) => (
          <>
            {!isFinished(search.status) && <NoWorkerNotice />}
            <UnevaluatedPoints {...{ search, refresh }} />
            <Finding search={search} />
            <Grid>
              <Progress {...{ search, refresh }} />
              <RuledOut search={search} />
            </Grid>
            <SearchCharts search={search} />
            <DesignTables search={search} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
