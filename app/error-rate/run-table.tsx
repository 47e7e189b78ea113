import { Fragment, type ReactNode, useState } from 'react';
import { isFinished } from '#core/api/common';
import type { ErrorRateRun } from '#core/api/error-rates';
import { runLabel } from '#core/error-rate/run-label';
import type { RunSpec } from '#core/error-rate/run-spec';
import { formatCount, formatPercent } from '#core/format';
import { StatusBadge } from '../components/badge';
import { Button } from '../components/button';
import { Swatch } from '../components/chart/legend';
import { ConfirmDialog } from '../components/dialog';
import { Checkbox } from '../components/field';
import { Notation } from '../components/marks';
import { Menu, MenuItem } from '../components/popover';
import { Empty, ErrorState, ProgressBar } from '../components/states';
import { Card, Row } from '../components/surfaces';
import { Table } from '../components/table';
import { api } from '../hooks/api';
import { useAction } from '../hooks/use-action';
import { type Curve, shortName } from './curves';
import { RUN_FORM_ID } from './run-form';
import { RunPoints, saveRunsAsCsv } from './run-points';
import type { Runs } from './use-runs';

interface RunTableProps {
  runs: Runs;
  curves: readonly Curve[];
  onShow: (ids: readonly string[]) => void;
  onRun: (spec: RunSpec) => Promise<void>;
  onEdit: (spec: RunSpec) => void;
  onChanged: () => Promise<unknown>;
  /** Given while there are older runs to list. */
  onMore?: () => void;
}

function describeEffort({ snrsDb, precision, method, seed }: RunSpec): string {
  const [low, high] = [Math.min(...snrsDb), Math.max(...snrsDb)];
  const range = low === high ? `${low} dB` : `${low} to ${high} dB`;
  return [range, `±${formatPercent(precision)}`, method !== 'auto' && method, `seed ${seed}`]
    .filter(Boolean)
    .join(', ');
}

function Progress({
  run: { status, progress, points, spec },
  name,
}: {
  run: ErrorRateRun;
  name: string;
}): ReactNode {
  const total = spec.snrsDb.length;
  const imprecise = points.filter(({ stoppedBy }) => stoppedBy === 'budget').length;
  return (
    <div style={{ minWidth: 100, display: 'grid', gap: 4 }}>
      <Row gap={6}>
        <StatusBadge status={status} />
        {status !== 'done' && (
          <small>
            {points.length} of {total}
          </small>
        )}
      </Row>
      {imprecise > 0 && (
        <small style={{ whiteSpace: 'nowrap' }}>{formatCount(imprecise, 'point')} out of budget</small>
      )}
      {status === 'running' && (
        <ProgressBar
          label={`Progress of ${name}`}
          total={total}
          parts={[{ tone: 'accent', value: Math.max(points.length, (progress ?? 0) * total) }]}
        />
      )}
    </div>
  );
}

export function RunTable({
  runs,
  curves,
  onShow,
  onRun,
  onEdit,
  onChanged,
  onMore,
}: RunTableProps): ReactNode {
  const [openId, setOpenId] = useState<string>();
  const [doomed, setDoomed] = useState<ErrorRateRun>();
  const shownIds = curves.filter(({ published }) => !published).map(({ id }) => id);
  const shown = runs.items.filter(({ id }) => shownIds.includes(id));
  const unfinished = shown.filter(({ status }) => !isFinished(status));
  const hide = (id: string): void => onShow(shownIds.filter((other) => other !== id));
  const act = useAction((action: () => Promise<unknown>) => action().finally(onChanged));
  const cancel = (chosen: readonly ErrorRateRun[]): Promise<void> =>
    act.run(() => Promise.all(chosen.map(({ id }) => api('cancelErrorRateRun', { id }))));
  const edit = (spec: RunSpec): void => {
    onEdit(spec);
    document.querySelector<HTMLElement>(`#${RUN_FORM_ID} select`)?.focus();
  };
  const remove = async (id: string): Promise<void> => {
    await api('deleteErrorRateRun', { id });
    hide(id);
    await onChanged();
  };

  const row = (run: ErrorRateRun): ReactNode => {
    const { id, spec, status } = run;
    const curve = curves.find((one) => one.id === id);
    const name = curve?.name ?? runLabel(spec);
    return (
      <Fragment key={id}>
        <tr data-selected={id === openId || undefined}>
          <th scope="row">
            <Checkbox
              label={<Notation text={name} />}
              checked={!!curve}
              onChange={(on) => (on ? onShow([...shownIds, id]) : hide(id))}
            />
            {run.error && <p style={{ color: 'var(--danger)' }}>{run.error}</p>}
          </th>
          <td>{curve && <Swatch style={curve.style} />}</td>
          <td title={run.codeName}>
            {shortName(run.codeName)}
            <br />
            <small style={{ whiteSpace: 'nowrap' }}>{describeEffort(spec)}</small>
          </td>
          <td>
            <Progress run={run} name={name} />
          </td>
          <td data-number>
            {!isFinished(status) && (
              <Button small variant="quiet" aria-label={`Cancel ${name}`} onClick={() => cancel([run])}>
                Cancel
              </Button>
            )}
            {isFinished(status) && status !== 'done' && (
              <Button
                small
                variant="quiet"
                aria-label={`Resume ${name}`}
                onClick={() => act.run(() => onRun(spec))}
              >
                Resume
              </Button>
            )}
            <Button
              small
              variant="quiet"
              aria-label={`Points of ${name}`}
              aria-expanded={id === openId}
              disabled={run.points.length === 0}
              onClick={() => setOpenId(id === openId ? undefined : id)}
            >
              Points
            </Button>
            <Menu small variant="quiet" label="More" name={`More for ${name}`}>
              <MenuItem onSelect={() => edit(spec)}>Copy to the form</MenuItem>
              <MenuItem onSelect={() => onShow([id])}>Show it alone</MenuItem>
              <MenuItem onSelect={() => setDoomed(run)}>Delete</MenuItem>
            </Menu>
          </td>
        </tr>
        {id === openId && (
          <tr>
            <td colSpan={5}>
              <RunPoints run={run} />
            </td>
          </tr>
        )}
      </Fragment>
    );
  };

  const actions = (
    <>
      {unfinished.length > 1 && (
        <Button small onClick={() => cancel(unfinished)}>
          Cancel those shown
        </Button>
      )}
      {onMore && (
        <Button small variant="quiet" onClick={onMore}>
          List older runs
        </Button>
      )}
      <Button small variant="quiet" disabled={shown.length === 0} onClick={() => onShow([])}>
        Hide all
      </Button>
      <Button
        small
        variant="quiet"
        icon="download"
        disabled={shown.length === 0}
        onClick={() => saveRunsAsCsv(shown)}
      >
        CSV
      </Button>
    </>
  );
  return (
    <Card
      flush
      title="Runs"
      description={`${shown.length} of ${formatCount(runs.total, 'run')} shown`}
      actions={actions}
    >
      <ErrorState error={act.error} />
      {runs.total === 0 ? (
        <Empty title="No run yet">Runs are kept, so asking for the same curve again costs nothing.</Empty>
      ) : (
        <Table label="Runs" maxHeight={520}>
          <thead>
            <tr>
              <th colSpan={2}>Decoder</th>
              <th>Code</th>
              <th>Status</th>
              <th>
                <span className="visually-hidden">Actions</span>
              </th>
            </tr>
          </thead>
          <tbody>{runs.items.map(row)}</tbody>
        </Table>
      )}
      {doomed && (
        <ConfirmDialog
          danger
          title="Delete this run?"
          confirmLabel="Delete run"
          onConfirm={() => remove(doomed.id)}
          onClose={() => setDoomed(undefined)}
        >
          <Notation text={runLabel(doomed.spec)} /> on {doomed.codeName} will leave the list, and links that
          name it.
        </ConfirmDialog>
      )}
    </Card>
  );
}
