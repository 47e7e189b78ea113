import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import type { SweepSummary } from '#core/api/sweeps';
import { formatCount } from '#core/format';
import { Button, LinkButton } from '../../components/button';
import { ConfirmButton } from '../../components/dialog';
import { TextField } from '../../components/field';
import { ErrorState } from '../../components/states';
import { api } from '../../hooks/api';
import { useAction } from '../../hooks/use-action';
import { unfinishedCount } from '../../hooks/use-activity';

import { exploreHref } from '../sweep-progress';

interface ActionProps {
  sweep: SweepSummary;
  refresh: () => Promise<unknown>;
}

export function SweepActions({ sweep, refresh }: ActionProps): ReactNode {
  const router = useRouter();
  const [name, setName] = useState(sweep.name);
  const { id } = sweep;
  const inUrl = encodeURIComponent(id);
  return (
    <>
      <ConfirmButton
        label="Rename"
        title="Rename this sweep"
        confirmLabel="Save name"
        onConfirm={() => api('renameSweep', { id, body: { name } }).then(() => refresh())}
      >
        <TextField label="Name" value={name} maxLength={200} onChange={setName} />
      </ConfirmButton>
      <LinkButton href={`/sweeps/new?clone=${inUrl}`} title="Start a new sweep from this one's parameters">
        Clone
      </LinkButton>
      <LinkButton href={`/sweeps/new?extend=${inUrl}`} title="Add points to this sweep">
        Extend
      </LinkButton>
      <ConfirmButton
        danger
        variant="danger"
        label="Delete"
        title="Delete this sweep?"
        confirmLabel="Delete sweep"
        onConfirm={() => api('deleteSweep', { id }).then(() => router.push('/sweeps'))}
      >
        “{sweep.name}” and the results that only it uses will be removed for good. Points that other sweeps
        use are kept.
      </ConfirmButton>
      <LinkButton variant="primary" href={exploreHref(sweep)}>
        Explore results
      </LinkButton>
    </>
  );
}

/** Stops the sweep's work, or does some of it again. */
export function SweepRunActions({
  sweep: { id, counts },
  staleCount,
  refresh,
}: ActionProps & { staleCount: number }): ReactNode {
  const cancel = useAction(() => api('cancelSweep', { id }).then(() => refresh()));
  const retry = useAction((stale: boolean) =>
    api('retrySweep', { id, body: { stale } }).then(() => refresh()),
  );
  const kinds = (['failed', 'cancelled'] as const).filter((status) => counts[status] > 0);
  return (
    <>
      <ErrorState error={cancel.error ?? retry.error} />
      {staleCount > 0 && (
        <Button small busy={retry.busy} onClick={() => retry.run(true)}>
          Re-run {formatCount(staleCount, 'result')} of an older flow
        </Button>
      )}
      {kinds.length > 0 && (
        <Button small busy={retry.busy} onClick={() => retry.run(false)}>
          Retry the {kinds.join(' and ')}
        </Button>
      )}
      {unfinishedCount(counts) > 0 && (
        <Button
          small
          busy={cancel.busy}
          title="Finished points are kept, and the rest can be retried"
          onClick={() => cancel.run()}
        >
          Cancel the rest
        </Button>
      )}
    </>
  );
}
