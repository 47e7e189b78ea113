import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PaperView } from './paper-view';

export const metadata: Metadata = { title: 'Paper' };

export default function PaperPage(): ReactNode {
  return <PaperView />;
}
