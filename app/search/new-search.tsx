'use client';
import type { ReactNode } from 'react';
import { builtinCode } from '#core/codes/catalogue';
import { defaultValues } from '#core/search/candidates';
import { Loaded, Loading } from '../components/states';
import { useApi } from '../hooks/use-api';
import { useCatalogue } from '../hooks/use-catalogue';
import { draftOf, newDraft } from './draft';
import { SearchForm } from './search-form';

/** The form, filled in `from` an earlier search or for a `code`. */
export function NewSearch({ from, code }: { from?: string; code?: string }): ReactNode {
  const catalogue = useCatalogue();
  const earlier = useApi('getSearch', from ? { id: from } : null);
  // Until the catalogue is in, a user's own code or technology would be refused.
  if (catalogue.codes.length === 0 || catalogue.technologies.length === 0) return <Loading />;
  if (!from) return <SearchForm catalogue={catalogue} initial={newDraft(code)} />;
  return (
    <Loaded request={earlier}>
      {(search) => {
        const size =
          catalogue.codes.find(({ id }) => id === search.spec.code) ?? builtinCode(search.spec.code);
        return (
          <SearchForm catalogue={catalogue} initial={draftOf(search, size ? defaultValues(size) : {})} />
        );
      }}
    </Loaded>
  );
}
