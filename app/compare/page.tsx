import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Comparison } from './comparison';

export const metadata: Metadata = { title: 'Compare' };

export default function ComparePage(): ReactNode {
  return <Comparison />;
}
