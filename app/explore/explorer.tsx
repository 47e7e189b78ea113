'use client';
import { memo, type ReactNode, useState } from 'react';
import { MAX_PAGE_SIZE } from '#core/api/common';
import type { View } from '#core/explore/view';
import { formatCount } from '#core/format';
import { Button, LinkButton } from '../components/button';
import { SelectField } from '../components/field';
import { ExportMenu } from '../components/points/export-menu';
import { SelectionBar } from '../components/points/selection-bar';
import { Empty, Loaded, Notice } from '../components/states';
import { Card, Grid, Page, Stack } from '../components/surfaces';
import { WhenVisible } from '../components/when-visible';
import { useAction } from '../hooks/use-action';
import { IDLE_MS } from '../hooks/use-activity';
import { useApi } from '../hooks/use-api';
import { type LoadedPoints, usePoints } from '../hooks/use-points';
import { ArrivingResults } from './arriving-results';
import styles from './explorer.module.css';
import { FilterPanel } from './filter-panel';
import { ParallelPanel } from './parallel-panel';
import { ParetoPanel } from './pareto-panel';
import { TablePanel } from './table-panel';
import { TrendPanel } from './trend-panel';
import { useExploration } from './use-exploration';
import { type ChangeView, useView } from './use-view';

/** In a larger study, charts below the fold would slow every change to the plot above them. */
const MOST_POINTS_DRAWN_UNSEEN = 2000;

function CopyLinkButton(): ReactNode {
  const [copied, setCopied] = useState(false);
  const copy = useAction(async () => {
    await navigator.clipboard.writeText(location.href);
    setCopied(true);
    setTimeout(() => setCopied(false), 2000);
  });
  return (
    <Button
      icon={copied ? 'check' : 'link'}
      title="The address holds the whole view"
      onClick={() => copy.run()}
    >
      {copy.error ? 'Copy the address bar' : copied ? 'Copied' : 'Copy link'}
    </Button>
  );
}

const Panels = memo(function Panels({
  loaded,
  view,
  change,
  title,
}: {
  loaded: LoadedPoints;
  view: View;
  change: ChangeView;
  title: string;
}): ReactNode {
  const exploration = useExploration(loaded.points, view, change);
  const selected = view.selected.flatMap((id) => exploration.byId.get(id) ?? []);
  return (
    <>
      {loaded.total > loaded.points.length && (
        <Notice tone="warning">
          Showing the newest {formatCount(loaded.points.length, 'point')} of{' '}
          {loaded.total.toLocaleString('en-US')}. Choose a sweep to see older ones.
        </Notice>
      )}
      <div className={styles.layout}>
        <FilterPanel {...exploration} />
        <Stack>
          <ParetoPanel {...exploration} />
          <TablePanel {...exploration} title={title} />
          <WhenVisible lazy={loaded.points.length > MOST_POINTS_DRAWN_UNSEEN} minHeight={400}>
            <Grid min={700}>
              <ParallelPanel {...exploration} />
              <TrendPanel {...exploration} />
            </Grid>
          </WhenVisible>
        </Stack>
      </div>
      <SelectionBar ids={selected.map(({ id }) => id)} onClear={() => change({ selected: [] })}>
        <ExportMenu label="Export selection" points={selected} title={title} />
      </SelectionBar>
    </>
  );
});

export function Explorer(): ReactNode {
  const [view, change] = useView();
  const request = usePoints(view.sweep);
  const sweeps = useApi('listSweeps', { query: { limit: MAX_PAGE_SIZE } }, { refreshMs: 4 * IDLE_MS }).data
    ?.items;
  const options = [
    { value: '', label: 'All sweeps' },
    ...(sweeps ?? []).map(({ id, name }) => ({ value: id, label: name })),
  ];
  if (view.sweep && !options.some(({ value }) => value === view.sweep))
    options.push({ value: view.sweep, label: 'Linked sweep' });
  const title = options.find(({ value }) => value === (view.sweep ?? ''))?.label as string;
  const newSweep = (
    <LinkButton variant="primary" icon="plus" href="/sweeps/new">
      New sweep
    </LinkButton>
  );
  const actions = (
    <>
      <div className={styles.sweepChoice}>
        <SelectField
          hideLabel
          label="Sweep"
          value={view.sweep ?? ''}
          options={options}
          onChange={(id) => change({ sweep: id || null, only: {}, hold: null })}
        />
      </div>
      <CopyLinkButton />
      {newSweep}
    </>
  );
  return (
    <Page wide title="Explore" actions={actions}>
      <ArrivingResults sweep={view.sweep} />
      <Loaded request={request}>
        {(loaded) =>
          loaded.points.length > 0 ? (
            <Panels {...{ loaded, view, change, title }} />
          ) : (
            <Card>
              {view.sweep ? (
                <Empty
                  title="This sweep has no points"
                  action={<Button onClick={() => change({ sweep: null })}>Show all sweeps</Button>}
                >
                  It may have been deleted.
                </Empty>
              ) : (
                <Empty
                  title="No results yet"
                  action={<LinkButton href="/sweeps/new">Queue a point or a grid</LinkButton>}
                >
                  Each point that you queue is generated as RTL, synthesized, simulated against the reference
                  decoder and plotted here beside the paper’s designs.
                </Empty>
              )}
            </Card>
          )
        }
      </Loaded>
    </Page>
  );
}
