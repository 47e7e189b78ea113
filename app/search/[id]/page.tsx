import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { SearchView } from './search-view';

export const metadata: Metadata = { title: 'Search' };

export default async function OneSearchPage({
  params,
}: {
  params: Promise<{ id: string }>;
}): Promise<ReactNode> {
  return <SearchView id={(await params).id} />;
}
