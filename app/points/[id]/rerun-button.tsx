import type { ReactNode } from 'react';
import { Button } from '../../components/button';
import { ErrorState } from '../../components/states';
import { api } from '../../hooks/api';
import { useAction } from '../../hooks/use-action';

interface RerunProps {
  id: string;
  /** Lifts synthesis only. */
  simulate?: boolean;
  refresh: () => Promise<unknown>;
  children: ReactNode;
}

export function RerunButton({ id, simulate, refresh, children }: RerunProps): ReactNode {
  const rerun = useAction(() => api('rerunPoint', { id, body: { simulate } }).then(() => refresh()));
  return (
    <>
      <ErrorState error={rerun.error} />
      <Button small busy={rerun.busy} onClick={() => rerun.run()}>
        {children}
      </Button>
    </>
  );
}
