import type { ReactNode } from 'react';
import { LinkButton } from './components/button';
import { Empty } from './components/states';
import { Page } from './components/surfaces';

export default function NotFound(): ReactNode {
  return (
    <Page title="Page not found">
      <Empty
        title="There is nothing at this address"
        action={<LinkButton href="/">Explore results</LinkButton>}
      />
    </Page>
  );
}
