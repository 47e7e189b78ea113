import { type ReactNode, useMemo, useState } from 'react';
import { routeUrl } from '#core/api/client';
import type { PointSummary } from '#core/api/points';
import { EXPORT_FORMATS, type SweepSummary } from '#core/api/sweeps';
import { settingsOf, sortPoints, varyingKeys } from '#core/explore/study';
import { suitedColumns } from '#core/explore/technology-metrics';
import { type Sort, USUAL_METRICS } from '#core/explore/view';
import { formatCount, type Names } from '#core/format';
import { EXPORT_LABELS } from '../../components/points/export-menu';
import { PointLink } from '../../components/points/point-marks';
import { PointsTable } from '../../components/points/points-table';
import { SelectionBar, toggled } from '../../components/points/selection-bar';
import { SharedSettings } from '../../components/points/shared-settings';
import { Menu, MenuItem } from '../../components/popover';
import { Notice } from '../../components/states';
import { Card } from '../../components/surfaces';
import { useCatalogue } from '../../hooks/use-catalogue';
import { saveSweepFile } from '../sweep-file';

const MOST_FAILURES = 5;

function Failures({ points, names }: { points: readonly PointSummary[]; names: Names }): ReactNode {
  const failed = points.filter(({ status }) => status === 'failed');
  if (failed.length === 0) return null;
  const description = `${failed.length > MOST_FAILURES ? `The first ${MOST_FAILURES}. ` : ''}Each point’s page has its log.`;
  return (
    <Card title={formatCount(failed.length, 'failed point')} description={description}>
      {failed.slice(0, MOST_FAILURES).map((summary) => (
        <Notice key={summary.id} tone="danger">
          <PointLink {...{ summary, names }} />: {summary.error}
        </Notice>
      ))}
    </Card>
  );
}

export function SweepPoints({
  sweep,
  points,
}: {
  sweep: SweepSummary;
  points: readonly PointSummary[];
}): ReactNode {
  const { names } = useCatalogue();
  const [sort, setSort] = useState<Sort | null>(null);
  const [selected, setSelected] = useState<string[]>([]);
  const settings = useMemo(() => settingsOf(points), [points]);
  const columns = useMemo(() => suitedColumns(settings.technology, USUAL_METRICS), [settings]);
  const rows = useMemo(() => (sort ? sortPoints(points, sort) : points), [points, sort]);
  const { id, name, grids, synthesisOnly } = sweep;
  const exports = (
    <Menu small label="Export">
      {EXPORT_FORMATS.map((format) => (
        <MenuItem key={format} download={routeUrl('exportSweep', { id, query: { format } })}>
          {EXPORT_LABELS[format]}
        </MenuItem>
      ))}
      <MenuItem onSelect={() => saveSweepFile({ name, synthesisOnly, parameters: grids })}>
        Sweep file
      </MenuItem>
    </Menu>
  );
  return (
    <>
      <Failures {...{ points, names }} />
      <Card flush title="Points" description={<SharedSettings {...{ settings, names }} />} actions={exports}>
        <PointsTable
          {...{ names, sort, selected }}
          points={rows}
          parameters={varyingKeys(settings)}
          metrics={columns}
          onSort={setSort}
          onToggle={(pointId) => setSelected(toggled(selected, pointId))}
        />
      </Card>
      <SelectionBar ids={selected} onClear={() => setSelected([])} />
    </>
  );
}
