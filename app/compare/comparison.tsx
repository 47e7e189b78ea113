'use client';
import { type ReactNode, useState } from 'react';
import { type PointDetail, pointSummarySchema } from '#core/api/points';
import { caveatsAmong } from '#core/architectures/index';
import { CONDITIONS, differingConditions } from '#core/conditions';
import { areAlike, MOST_COMPARED } from '#core/explore/comparison';
import { blerPlot, stackedAreas } from '#core/explore/evaluation-plots';
import { stackedLuts } from '#core/explore/fpga-plots';
import { settingsOf, varyingKeys } from '#core/explore/study';
import { parseList } from '#core/explore/view';
import { formatCount, formatList, formatSetting } from '#core/format';
import { LinkButton } from '../components/button';
import { BarChart } from '../components/chart/bar-chart';
import { XyChart } from '../components/chart/xy-chart';
import { Segmented } from '../components/choices';
import { Checkbox } from '../components/field';
import { ExportMenu } from '../components/points/export-menu';
import { SharedSettings } from '../components/points/shared-settings';
import { Empty, Loaded, Notice } from '../components/states';
import { Card, Grid, Page } from '../components/surfaces';
import { useCatalogue } from '../hooks/use-catalogue';
import { usePointDetails } from '../hooks/use-point-details';
import { type UrlChanges, useUrlState } from '../hooks/use-url-state';
import { ComparisonTable } from './comparison-table';

interface SideBySideProps {
  details: readonly PointDetail[];
  query: URLSearchParams;
  changeQuery: (changes: UrlChanges) => void;
}

function SideBySide({ details, query, changeQuery }: SideBySideProps): ReactNode {
  const { names } = useCatalogue();
  const [barMode, setBarMode] = useState<'amount' | 'share'>('amount');
  const settings = settingsOf(details);
  const differing = varyingKeys(settings);
  const unlike = differingConditions(details.map(({ point }) => point));
  const showAll = query.get('rows') === 'all';
  const evaluated = details.flatMap(({ point, evaluation }, index) => {
    const name = `${index + 1}: ${differing
      .slice(0, 2)
      .map((key) => formatSetting(key, point[key], names))
      .join(', ')}`;
    return evaluation ? { name, number: index + 1, ...evaluation } : [];
  });
  const onCells = evaluated.flatMap(({ name, area }) => (area ? { name, area } : []));
  const onFpgas = evaluated.flatMap(({ name, fpga }) => (fpga ? { name, fpga } : []));
  const modes = (amount: string): ReactNode => (
    <Segmented
      label="Bars show"
      options={[
        { value: 'amount', label: amount },
        { value: 'share', label: 'Shares' },
      ]}
      value={barMode}
      onChange={setBarMode}
    />
  );
  const curves = evaluated.flatMap((one) => {
    const sharing = evaluated.filter(
      ({ blerCurve }) => JSON.stringify(blerCurve) === JSON.stringify(one.blerCurve),
    );
    if (!one.blerCurve?.length || sharing[0] !== one) return [];
    const name = sharing.length > 1 ? `Points ${sharing.map(({ number }) => number).join(', ')}` : one.name;
    return { name, points: one.blerCurve };
  });
  return (
    <>
      {!areAlike(details) && (
        <Notice>These points differ in code or technology, so none is marked as the best.</Notice>
      )}
      {unlike.length > 0 && (
        <Notice>
          These points differ in {formatList(unlike.map((key) => CONDITIONS[key].name))}. A figure that
          depends on that is compared only with those at the same value.
        </Notice>
      )}
      {caveatsAmong(settings.architecture).map(({ text }) => (
        <Notice key={text}>{text}</Notice>
      ))}
      <Card
        flush
        title="Side by side"
        description={!showAll && <SharedSettings {...{ settings, names }} />}
        actions={
          <Checkbox
            label="Differences only"
            checked={!showAll}
            onChange={(only) => changeQuery({ rows: only ? null : 'all' })}
          />
        }
      >
        <ComparisonTable
          {...{ details, names, showAll }}
          base={details.find(({ id }) => id === query.get('base')) ?? details[0]}
          onBase={(base) => changeQuery({ base })}
          onRemove={(removed) =>
            changeQuery({ points: details.flatMap(({ id }) => (id === removed ? [] : id)).join() })
          }
        />
      </Card>
      <Grid>
        {(onCells.length > 0 || onFpgas.length === 0) && (
          <BarChart
            title="Area by block"
            fileName="area-breakdowns"
            actions={modes('Area')}
            plot={stackedAreas(onCells, barMode === 'share')}
            empty={
              onCells.length === 0 && (
                <Empty title="No areas">None of these points has been synthesized.</Empty>
              )
            }
          />
        )}
        {onFpgas.length > 0 && (
          <BarChart
            title="LUTs by block"
            fileName="lut-breakdowns"
            actions={modes('LUTs')}
            plot={stackedLuts(onFpgas, barMode === 'share')}
          />
        )}
        <XyChart
          title="Block error rate"
          description="With 95 % intervals. Points that decode alike share a curve."
          fileName="bler"
          height={260}
          plot={blerPlot(
            curves,
            details.map(({ point }) => point.targetBler),
          )}
          empty={
            curves.length === 0 && <Empty title="No curves">None of these points has an error rate.</Empty>
          }
        />
      </Grid>
    </>
  );
}

export function Comparison(): ReactNode {
  const [query, changeQuery] = useUrlState();
  const asked = parseList(query.get('points'));
  const ids = asked.slice(0, MOST_COMPARED);
  const request = usePointDetails(ids);
  const explore = `/?selected=${ids.map(encodeURIComponent).join()}`;
  const actions = (
    <>
      <LinkButton href={explore}>Show among the others</LinkButton>
      <ExportMenu
        label="Export"
        points={request.data?.map((detail) => pointSummarySchema.parse(detail)) ?? []}
        title="Implementation results"
      />
    </>
  );
  return (
    <Page title="Compare" actions={actions}>
      {asked.length > ids.length && (
        <Notice tone="warning">Only the first {MOST_COMPARED} points are compared.</Notice>
      )}
      <Loaded request={request}>
        {(details) => (
          <>
            {!request.isLoading && details.length < ids.length && (
              <Notice tone="warning">
                Left out: {formatCount(ids.length - details.length, 'point')} that cannot be found.
              </Notice>
            )}
            {details.length < 2 ? (
              <Card>
                <Empty
                  title={`Choose two to ${MOST_COMPARED} points`}
                  action={<LinkButton href={explore}>Open the explorer</LinkButton>}
                >
                  Tick rows in the explorer’s table, or Shift-click points on its plot.
                </Empty>
              </Card>
            ) : (
              <SideBySide {...{ details, query, changeQuery }} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
