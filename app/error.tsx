'use client';
import type { ReactNode } from 'react';
import { ErrorState } from './components/states';
import { Page } from './components/surfaces';

export default function PageError({ error, reset }: { error: Error; reset: () => void }): ReactNode {
  return (
    <Page title="This page could not be drawn">
      <ErrorState error={error} onRetry={reset} />
    </Page>
  );
}
