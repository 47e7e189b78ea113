import type { ReactNode } from 'react';
import { Explorer } from './explore/explorer';

export default function ExplorePage(): ReactNode {
  return <Explorer />;
}
