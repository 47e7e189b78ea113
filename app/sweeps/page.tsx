import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { LinkButton } from '../components/button';
import { NoWorkerNotice } from '../components/points/no-worker-notice';
import { Page } from '../components/surfaces';
import { RunningPoints } from './running-points';
import { SweepList } from './sweep-list';
import { WorkerList } from './worker-list';

export const metadata: Metadata = { title: 'Sweeps' };

export default function SweepsPage(): ReactNode {
  const newSweep = (
    <LinkButton variant="primary" icon="plus" href="/sweeps/new">
      New sweep
    </LinkButton>
  );
  return (
    <Page
      title="Sweeps"
      description="A sweep is one point or a grid of them. Sweeps share the points that they have in common."
      actions={newSweep}
    >
      <NoWorkerNotice />
      <SweepList />
      <RunningPoints />
      <WorkerList />
    </Page>
  );
}
