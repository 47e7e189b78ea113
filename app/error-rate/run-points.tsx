import type { ReactNode } from 'react';
import type { ErrorRateRun } from '#core/api/error-rates';
import { runLabel } from '#core/error-rate/run-label';
import { csvText } from '#core/export/csv';
import { formatNumber } from '#core/format';
import { saveFile } from '../components/save-file';
import { ColumnHeads, Table } from '../components/table';
import { formatBler, formatInterval } from './curve-charts';
import { isUpperBound } from './curves';

const FIGURES = ['snrDb', 'bler', 'low', 'high', 'averageQueries', 'frames', 'method', 'stoppedBy'] as const;

export function saveRunsAsCsv(runs: readonly ErrorRateRun[]): void {
  const rows = runs.flatMap(({ codeName, spec, points }) =>
    points.map((point) => [
      codeName,
      runLabel(spec),
      spec.seed,
      ...FIGURES.map((key) => point[key]),
      String(isUpperBound(point)),
    ]),
  );
  saveFile(
    'error-rates.csv',
    csvText([['code', 'decoder', 'seed', ...FIGURES, 'upperBound'], ...rows]),
    'text/csv',
  );
}

export function RunPoints({ run }: { run: ErrorRateRun }): ReactNode {
  return (
    <Table label={`Points of ${runLabel(run.spec)}`}>
      <ColumnHeads
        text={[]}
        figures={['Eb/N0 (dB)', 'BLER', '95 % interval', 'Average Q', 'Frames', 'Estimator', 'Stopped by']}
      />
      <tbody>
        {run.points.map((point) => (
          <tr key={point.snrDb}>
            <td data-number>{point.snrDb}</td>
            <td data-number>{formatBler(point)}</td>
            <td data-number>{formatInterval(point)}</td>
            <td data-number>{formatNumber(point.averageQueries)}</td>
            <td data-number>{formatNumber(point.frames)}</td>
            <td data-number>{point.method}</td>
            <td data-number>{point.stoppedBy}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  );
}
