import { stringify } from 'csv-stringify/browser/esm/sync';
import type { ReactNode } from 'react';
import type { ErrorRateRun } from '#core/api/error-rates';
import { runLabel } from '#core/error-rate/run-label';
import { formatNumber } from '#core/format';
import { saveFile } from '../components/save-file';
import { Table } from '../components/table';
import { formatBler, formatInterval } from './curve-charts';
import { isUpperBound } from './curves';

export function saveRunsAsCsv(runs: readonly ErrorRateRun[]): void {
  const rows = runs.flatMap(({ codeName, spec, points }) =>
    points.map((point) => ({
      code: codeName,
      decoder: runLabel(spec),
      seed: spec.seed,
      ...point,
      upperBound: String(isUpperBound(point)),
    })),
  );
  const columns = ['code', 'decoder', 'seed', 'snrDb', 'bler', 'low', 'high', 'upperBound', 'averageQueries'];
  // A code's name is the user's text, which a spreadsheet must not take for a formula.
  const string = (text: string): string => text.replace(/^(?=[=+\-@\t\r])/, "'");
  saveFile(
    'error-rates.csv',
    stringify(rows, { header: true, bom: true, columns, cast: { string }, quoted_match: /[;\t\r]/ }),
    'text/csv',
  );
}

export function RunPoints({ run }: { run: ErrorRateRun }): ReactNode {
  return (
    <Table label={`Points of ${runLabel(run.spec)}`}>
      <thead>
        <tr>
          {['Eb/N0 (dB)', 'BLER', '95 % interval', 'Average Q', 'Frames', 'Estimator', 'Stopped by'].map(
            (heading) => (
              <th key={heading} data-number>
                {heading}
              </th>
            ),
          )}
        </tr>
      </thead>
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
