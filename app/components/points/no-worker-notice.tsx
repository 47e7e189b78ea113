'use client';
import type { ReactNode } from 'react';
import { useActivity } from '../../hooks/use-activity';
import { Notice } from '../states';

/** Shows only while no worker is alive. */
export function NoWorkerNotice(): ReactNode {
  return (
    useActivity().data?.workers.length === 0 && (
      <Notice tone="warning">
        No worker is running, so nothing that is queued will start. Start one with{' '}
        <code>orbgrand worker</code>.
      </Notice>
    )
  );
}
