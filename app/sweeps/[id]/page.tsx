import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SweepView } from './sweep-view';

export const metadata: Metadata = { title: 'Sweep' };

export default async function SweepPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <SweepView id={(await params).id} />;
}
