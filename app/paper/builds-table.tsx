import type { ReactNode } from 'react';
import { ourActivity, publishedActivity } from '#core/explore/paper-rows';
import { formatRelative } from '#core/explore/relative';
import { metricOf } from '#core/explore/view';
import { formatMetric, formatParameter, formatPercent, MISSING } from '#core/format';
import { ungatedPowerMw } from '#core/power-notes';
import { PAPER_ACTIVITY } from '#core/published/designs';
import { Card } from '../components/surfaces';
import { type Build, formatVerified, verifiedMetrics } from './build';
import {
  asPrinted,
  type FigureColumn,
  FigureTable,
  metricRow,
  PAPER_METRICS,
  PointHead,
  PublishedHead,
  textRow,
} from './figure-table';

function stage2AsPrinted({ design }: Build): string {
  const activity = publishedActivity(design);
  return activity
    ? `${activity.stage2IsUpperBound ? '<' : '≈'} ${formatPercent(activity.stage2Share, 1)}`
    : MISSING;
}

/** Our builds of one code's designs beside the published ones, row by row. */
export function BuildsTable({ builds }: { builds: readonly Build[] }): ReactNode {
  const { snrDb, cleanShare } = PAPER_ACTIVITY[builds[0].design.table];
  const columns = builds.flatMap(({ design: { id, label, description }, summary }): FigureColumn[] => [
    { key: id, kind: 'published', head: <PublishedHead label={label} title={description} /> },
    { key: `our ${id}`, kind: 'ours', head: <PointHead label={`our ${label}`} summary={summary} /> },
    { key: `ratio ${id}`, kind: 'ratio', head: 'ratio' },
  ]);
  const across = (
    cells: (build: Build) => [published: ReactNode, ours: ReactNode, ratio?: ReactNode],
  ): ReactNode[] =>
    builds.map(cells).flatMap(([published, ours, ratio = null]) => [published, ours, ratio || '']);
  const rows = [
    ...(['qS', 'rMin'] as const).map((key) =>
      textRow(
        key === 'qS' ? 'Q_S' : 'R_min',
        across(({ design, summary }) => [
          formatParameter(key, design.input[key]),
          summary ? formatParameter(key, summary.point[key]) : MISSING,
        ]),
      ),
    ),
    ...PAPER_METRICS.map((key) =>
      metricRow(
        key,
        across(({ design, summary }) => {
          const ours = verifiedMetrics(summary)[key];
          return [
            asPrinted(design.metrics[key]),
            formatMetric(key, ours),
            formatRelative(metricOf(key), ours, design.metrics[key]),
          ];
        }),
      ),
    ),
    textRow(
      'Power, ungated (mW)',
      across(({ evaluation }) => {
        const power = evaluation?.power;
        return [MISSING, formatMetric('powerMw', power && ungatedPowerMw(power, power.operating))];
      }),
      'derived',
    ),
    textRow(
      'Supply (V)',
      across(({ design, evaluation }) => [design.supplyV, evaluation?.power?.voltageV ?? MISSING]),
    ),
    textRow(
      'Clean frames',
      across(({ evaluation }) => [
        formatPercent(cleanShare),
        formatPercent(ourActivity(evaluation).cleanShare),
      ]),
      'derived',
    ),
    textRow(
      'Frames that reach stage 2',
      across((build) => [
        stage2AsPrinted(build),
        formatPercent(ourActivity(build.evaluation).stage2Share, 2),
      ]),
      'derived',
    ),
    metricRow(
      'requiredSnrDb',
      across(({ summary }) => [MISSING, formatVerified(summary, 'requiredSnrDb')]),
    ),
  ];
  return (
    <Card
      flush
      title="Ours beside the published"
      description={`Cycles and bits per cycle must match. The rest depends on process and tools. Power, energy and shares of frames are at ${snrDb} dB.`}
    >
      <FigureTable label={`Our builds for ${builds[0].design.codeName}`} {...{ columns, rows }} />
    </Card>
  );
}
