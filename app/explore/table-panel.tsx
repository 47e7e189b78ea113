import { type ReactNode, useMemo } from 'react';
import type { PointSummary } from '#core/api/points';
import { isFeasible, STANDINGS, type Standing, sortOrder, varyingKeys } from '#core/explore/study';
import { metricOf, objectivesOf, type View } from '#core/explore/view';
import { Badge } from '../components/badge';
import { Segmented } from '../components/choices';
import type { Option } from '../components/field';
import { ExportMenu } from '../components/points/export-menu';
import { PointsTable } from '../components/points/points-table';
import { SharedSettings } from '../components/points/shared-settings';
import { Empty } from '../components/states';
import { Card } from '../components/surfaces';
import { MetricPicker } from './metric-picker';
import type { Exploration } from './use-exploration';

const ROW_OPTIONS: Option<View['rows']>[] = [
  { value: 'all', label: 'All' },
  { value: 'feasible', label: 'Within limits' },
  { value: 'front', label: 'Front' },
  { value: 'selected', label: 'Selected' },
];

const STANDING_MARKS: Partial<Record<Standing, ReactNode>> = {
  front: (
    <Badge tone="accent" title="Verified, and on the Pareto front">
      front
    </Badge>
  ),
  outside: <Badge title="Verified, but it fails a limit">outside limits</Badge>,
};

const CLOSE_CALL_MARK = (
  <Badge tone="warning" title="It meets or misses a limit by less than its figure's margin">
    close call
  </Badge>
);

const WHY_EMPTY: Record<View['rows'], string> = {
  all: 'No point has the chosen parameter values.',
  feasible: 'No result meets the limits.',
  front: 'No point is on a front.',
  selected: 'Tick a row, or Shift-click a point on a plot.',
};

/** Until a column is chosen, the front comes first. */
export function TablePanel({ title, ...exploration }: Exploration & { title: string }): ReactNode {
  const { view, change, study, settings, shownMetrics, names, pick } = exploration;
  const { rows: mode, selected } = view;
  const { sort, y } = view;
  const wanted = mode === 'selected' ? selected : undefined;
  const order = useMemo(
    () => sortOrder(study.points, sort ?? { key: y, descending: metricOf(y).better === 'higher' }),
    [study.points, sort, y],
  );
  const rows = useMemo(() => {
    const groups: PointSummary[][] = STANDINGS.map(() => []);
    for (const index of order) {
      const summary = study.points[index];
      const standing = study.standings[index];
      const kept =
        wanted?.includes(summary.id) ??
        (mode === 'all' || (mode === 'front' ? standing === 'front' : isFeasible(standing)));
      if (kept) groups[sort ? 0 : STANDINGS.indexOf(standing)].push(summary);
    }
    return groups.reduce((all, group) => all.concat(group));
  }, [study, order, mode, wanted, sort]);
  const standingOf = (summary: PointSummary): Standing => study.standings[study.points.indexOf(summary)];
  const actions = (
    <>
      <Segmented
        label="Rows"
        options={ROW_OPTIONS}
        value={mode}
        onChange={(chosen) => change({ rows: chosen })}
      />
      <MetricPicker
        technologies={settings.technology}
        small
        label="Metrics"
        hint="For the table and the parallel coordinates. Objectives and limited metrics are always shown."
        chosen={view.metrics}
        fixed={[...objectivesOf(view), ...view.constraints.map(({ metric }) => metric)]}
        onChange={(metrics) => change({ metrics })}
      />
      <ExportMenu small label="Export rows" points={rows} title={title} />
    </>
  );
  return (
    <Card flush title="Points" description={<SharedSettings {...{ settings, names }} />} actions={actions}>
      {rows.length === 0 ? (
        <Empty title="No rows">{WHY_EMPTY[mode]}</Empty>
      ) : (
        <PointsTable
          {...{ names, sort, selected }}
          points={rows}
          parameters={varyingKeys(settings)}
          metrics={shownMetrics}
          onSort={(chosen) => change({ sort: chosen })}
          onToggle={(id) => pick(id, true)}
          annotate={(summary) =>
            study.borderline.has(summary) ? (
              <>
                {STANDING_MARKS[standingOf(summary)]}
                {CLOSE_CALL_MARK}
              </>
            ) : (
              STANDING_MARKS[standingOf(summary)]
            )
          }
          isMuted={(summary) => !isFeasible(standingOf(summary))}
        />
      )}
    </Card>
  );
}
