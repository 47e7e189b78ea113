import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PointView } from './point-view';

export const metadata: Metadata = { title: 'Point' };

export default async function PointPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <PointView id={(await params).id} />;
}
