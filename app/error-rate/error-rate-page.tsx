'use client';
import { type ReactNode, useMemo, useState } from 'react';
import { isFinished, MAX_PAGE_SIZE } from '#core/api/common';
import type { ErrorRateRun } from '#core/api/error-rates';
import { PAPER_FIGURES } from '#core/error-rate/paper-figures';
import { RUN_DEFAULTS, type RunSpec } from '#core/error-rate/run-spec';
import { formatCount } from '#core/format';
import { MAXIMUM_LIKELIHOOD } from '#core/published/curves';
import { PAPER_CREDIT } from '#core/published/paper';
import { Columns } from '../codes/columns';
import type { FormTexts } from '../codes/use-checked-form';
import { Button } from '../components/button';
import { Checkbox } from '../components/field';
import { NoWorkerNotice } from '../components/points/no-worker-notice';
import { ErrorState, Loaded, Notice } from '../components/states';
import { Page } from '../components/surfaces';
import { api } from '../hooks/api';
import { useAction } from '../hooks/use-action';
import { useUrlState } from '../hooks/use-url-state';
import { CurveCharts } from './curve-charts';
import { type Curve, pageCurves } from './curves';
import { GainTable, readChosenBler } from './gain-table';
import { RunForm, specTexts } from './run-form';
import { RunTable } from './run-table';
import { ScheduleCard } from './schedule-card';
import { useRuns } from './use-runs';

const RUNS_PER_PAGE = 50;
const SHOWN_BY_DEFAULT = 8;

/** With none named in the URL, the page shows the latest runs of one code. */
function latestOf(runs: readonly ErrorRateRun[], code: string): ErrorRateRun[] {
  return runs
    .filter(({ spec }) => spec.code === code)
    .slice(0, SHOWN_BY_DEFAULT)
    .reverse();
}

function PublishedCredit({ curves }: { curves: readonly Curve[] }): ReactNode {
  if (!curves.some(({ published }) => published)) {
    return (
      <Notice>The paper has curves only for {PAPER_FIGURES.map(({ title }) => title).join(' and ')}.</Notice>
    );
  }
  const hasBound = curves.some(({ id }) => id === MAXIMUM_LIKELIHOOD.id);
  return (
    <small>
      Dashed curves with stars are not simulated here: they are from {PAPER_CREDIT}.
      {hasBound && ` The maximum-likelihood points are from ${MAXIMUM_LIKELIHOOD.credit}.`}
    </small>
  );
}

export function ErrorRatePage(): ReactNode {
  const [query, change] = useUrlState();
  const [limit, setLimit] = useState(RUNS_PER_PAGE);
  const [typed, setTyped] = useState<FormTexts>({});
  const named = query.get('runs');
  const namedIds = useMemo(() => named?.split(',').filter(Boolean), [named]);
  const runs = useRuns(namedIds ?? [], limit);
  const items = runs.data?.items;
  const code = query.get('code') || items?.[0]?.spec.code || RUN_DEFAULTS.code;
  const withPublished = query.get('published') === '1';
  const shown = useMemo(
    () => namedIds?.flatMap((id) => items?.find((run) => run.id === id) ?? []) ?? latestOf(items ?? [], code),
    [namedIds, items, code],
  );
  const curves = useMemo(() => {
    const codes = shown.length > 0 ? [...new Set(shown.map(({ spec }) => spec.code))] : [code];
    return pageCurves(shown, withPublished ? codes : []);
  }, [shown, withPublished, code]);

  const shownIds = shown.map(({ id }) => id);
  const show = (ids: readonly string[]): void => change({ runs: [...new Set(ids)].join(',') });
  const queue = async (spec: RunSpec): Promise<string> =>
    (await api('createErrorRateRun', { body: { ...spec } })).id;
  const runOne = async (spec: RunSpec): Promise<void> => {
    const id = await queue(spec);
    // Read afresh: the choice may have changed, or name runs that have not loaded yet.
    show([...(new URLSearchParams(location.search).get('runs')?.split(',') ?? shownIds), id].filter(Boolean));
    await runs.mutate();
  };
  const reproduce = useAction(async (figure: (typeof PAPER_FIGURES)[number]) => {
    const ids: string[] = [];
    for (const { spec } of figure.runs) ids.push(await queue(spec));
    change({
      runs: ids.join(','),
      code: figure.code,
      published: '1',
      reference: null,
      blerZoom: null,
      queriesZoom: null,
    });
    await runs.mutate();
  });

  const actions = (
    <>
      <Checkbox
        label="Published curves"
        checked={withPublished}
        onChange={(on) => change({ published: on ? '1' : null })}
      />
      {PAPER_FIGURES.map((figure) => (
        <Button key={figure.id} busy={reproduce.busy} onClick={() => reproduce.run(figure)}>
          Reproduce the {figure.id === 'bch' ? 'BCH' : figure.id} figure
        </Button>
      ))}
    </>
  );
  const form = <RunForm typed={{ code, ...typed }} onType={setTyped} onRun={runOne} />;
  const missing = runs.data?.missingIds.filter((id) => namedIds?.includes(id)).length ?? 0;
  return (
    <Page
      wide
      title="Error rate"
      description="Block error rate and decoding effort for BPSK over an AWGN channel."
      actions={actions}
    >
      <ErrorState error={reproduce.error} />
      <NoWorkerNotice />
      <Columns side={form} sidePx={290}>
        <Loaded request={runs}>
          {(all) => (
            <>
              {missing > 0 && (
                <Notice tone="warning">
                  This link names {formatCount(missing, 'run')} that the server does not have.
                </Notice>
              )}
              <CurveCharts
                query={query}
                onChange={change}
                curves={curves}
                chosenBler={readChosenBler(query).bler}
                waiting={shown.some(({ status }) => !isFinished(status))}
              />
              {withPublished && <PublishedCredit curves={curves} />}
              <RunTable
                runs={all}
                curves={curves}
                onShow={show}
                onRun={runOne}
                onEdit={(spec) => setTyped(specTexts(spec))}
                onChanged={runs.mutate}
                onMore={
                  limit < Math.min(all.total, MAX_PAGE_SIZE)
                    ? () => setLimit(limit + RUNS_PER_PAGE)
                    : undefined
                }
              />
              {curves.length > 0 && <GainTable curves={curves} query={query} onChange={change} />}
            </>
          )}
        </Loaded>
        <ScheduleCard jobId={query.get('schedule')} onQueued={(id) => change({ schedule: id })} />
      </Columns>
    </Page>
  );
}
