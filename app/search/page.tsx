import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { NoWorkerNotice } from '../components/points/no-worker-notice';
import { Page } from '../components/surfaces';
import { NewSearch } from './new-search';
import { SearchList } from './search-list';

export const metadata: Metadata = { title: 'Find me a design' };

export default async function SearchPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}): Promise<ReactNode> {
  const query = await searchParams;
  const [from, code] = [query.from, query.code].map((value) => [value].flat()[0]);
  return (
    <Page
      title="Find me a design"
      description="Say what the decoder must do. The search rules out what cannot, and evaluates only the candidates most likely to be best."
    >
      <NoWorkerNotice />
      <NewSearch key={`${from} ${code}`} {...{ from, code }} />
      <SearchList />
    </Page>
  );
}
