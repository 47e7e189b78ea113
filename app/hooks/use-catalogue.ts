import { useMemo } from 'react';
import type { CodeSummary } from '#core/api/codes';
import { MAX_PAGE_SIZE } from '#core/api/common';
import type { TechnologySummary } from '#core/api/technologies';
import type { Names } from '#core/format';
import { useApi } from './use-api';

export interface Catalogue {
  codes: readonly CodeSummary[];
  technologies: readonly TechnologySummary[];
  /** Of what users have added, whose ids are hashes. */
  names: Names;
}

const ALL = { query: { limit: MAX_PAGE_SIZE } };

/** The codes and technologies; none until they have loaded. */
export function useCatalogue(): Catalogue {
  const codes = useApi('listCodes', ALL).data;
  const technologies = useApi('listTechnologies', ALL).data;
  const added = [
    ...(codes?.items.filter(({ source }) => source !== 'builtin') ?? []),
    ...(technologies?.items.filter(({ builtin }) => !builtin) ?? []),
  ];
  // The map changes only with its content, because every chart is redrawn when it does.
  const content = JSON.stringify(added.map(({ id, name }) => [id, name]));
  const names = useMemo(() => new Map<string, string>(JSON.parse(content)), [content]);
  return { codes: codes?.items ?? [], technologies: technologies?.items ?? [], names };
}
