import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NewSweep } from './new-sweep';

export const metadata: Metadata = { title: 'New sweep' };

export default function NewSweepPage(): ReactNode {
  return <NewSweep />;
}
