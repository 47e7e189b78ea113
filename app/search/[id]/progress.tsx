import Link from 'next/link';
import { type ReactNode, useState } from 'react';
import { isFinished, type Status } from '#core/api/common';
import type { Search } from '#core/api/searches';
import { formatCount } from '#core/format';
import { EFFORT_LIMITS } from '#core/search/spec';
import { describeProgress } from '#core/search/wording';
import { Button } from '../../components/button';
import { ConfirmButton } from '../../components/dialog';
import { TextField } from '../../components/field';
import { ErrorState, Notice, ProgressBar } from '../../components/states';
import { Card, Fact, Facts } from '../../components/surfaces';
import { api } from '../../hooks/api';
import { useAction } from '../../hooks/use-action';

interface ProgressProps {
  search: Search;
  refresh: () => Promise<unknown>;
}

function RaiseBudget({ search: { id, spec }, refresh }: ProgressProps): ReactNode {
  const [budget, setBudget] = useState(String(Math.min(2 * spec.budget, EFFORT_LIMITS.budget.max)));
  return (
    <ConfirmButton
      small
      label="Raise the budget"
      title="Go on with a larger budget"
      confirmLabel="Go on"
      onConfirm={() => api('resumeSearch', { id, body: { budget } }).then(() => refresh())}
    >
      <TextField
        label="Budget"
        hint={`It counts the ${spec.budget} points so far.`}
        value={budget}
        onChange={setBudget}
      />
    </ConfirmButton>
  );
}

export function Progress({ search, refresh }: ProgressProps): ReactNode {
  const { id, status, ending, error, spec, trials, sweepId } = search;
  const isResting = isFinished(status);
  const toggle = useAction(() =>
    (isResting ? api('resumeSearch', { id, body: {} }) : api('cancelSearch', { id })).then(() => refresh()),
  );
  const count = (wanted: Status): number => trials.filter(({ design }) => design.status === wanted).length;
  const actions = ending ? (
    ending === 'budget' && spec.budget < EFFORT_LIMITS.budget.max && <RaiseBudget {...{ search, refresh }} />
  ) : (
    <Button small busy={toggle.busy} onClick={() => toggle.run()}>
      {isResting ? 'Resume' : 'Stop'}
    </Button>
  );
  return (
    <Card title="Progress" actions={actions}>
      <ProgressBar
        label="Budget spent"
        total={spec.budget}
        parts={[
          { tone: 'good', value: count('done') },
          { tone: 'danger', value: count('failed') },
          { tone: 'accent', value: count('running') },
        ]}
      />
      {error ? <Notice tone="danger">{error}</Notice> : <p role="status">{describeProgress(search)}</p>}
      <ErrorState error={toggle.error} />
      <Facts>
        <Fact label="Evaluated">
          {count('done')} of a budget of {spec.budget}
          {count('failed') > 0 && `, and ${count('failed')} failed`}
        </Fact>
        <Fact label="Known already">{formatCount(search.knownCount, 'candidate')}, at no cost</Fact>
        <Fact label="Error-rate runs">{search.errorRates.length}</Fact>
        {sweepId && (
          <Fact label="Logs and exports">
            <Link href={`/sweeps/${sweepId}`} prefetch={false}>
              Its sweep
            </Link>
          </Fact>
        )}
      </Facts>
    </Card>
  );
}
