// The form's texts, and the request that they make.

import type { SearchRequest, SearchSummary } from '#core/api/searches';
import { formatScientific } from '#core/format';
import { appliesTo } from '#core/metrics';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import { SEARCHED_KEYS } from '#core/search/candidates';
import { SEARCH_METRICS, type SearchMetric, suitedTo } from '#core/search/quantities';
import { SEARCH_DEFAULTS, usualLimits } from '#core/search/spec';

/** By the name that the parser gives a field in its errors. */
export type Draft = Readonly<Record<string, string>>;

const OPTIONS = [
  'code',
  'technology',
  'targetBler',
  'operatingSnrDb',
  'objectives',
  'budget',
  'batch',
  'seed',
];

function textsOf(keys: readonly string[], values: object): Record<string, string> {
  return Object.fromEntries(
    keys.map((key) => [key, [(values as Record<string, unknown>)[key] ?? []].flat().join(', ')]),
  );
}

export function newDraft(code = 'bch-127-113'): Draft {
  const { targetBler, ...defaults } = SEARCH_DEFAULTS;
  return textsOf(['name', ...OPTIONS, ...SEARCH_METRICS, ...SEARCHED_KEYS], {
    ...defaults,
    code,
    technology: BUILTIN_TECHNOLOGY,
    targetBler: formatScientific(targetBler),
  });
}

/** Lists that are the code's `defaults` stay blank, so that they follow when another code is chosen. */
export function draftOf({ spec }: SearchSummary, defaults: object): Draft {
  const usual = textsOf(SEARCHED_KEYS, defaults);
  const lists = Object.entries(textsOf(SEARCHED_KEYS, spec.parameters));
  return {
    ...newDraft(),
    ...textsOf(OPTIONS, { ...spec, targetBler: formatScientific(spec.targetBler, 12) }),
    ...textsOf(SEARCH_METRICS, spec.limits),
    ...Object.fromEntries(lists.filter(([key, text]) => text !== usual[key])),
  };
}

/** The draft for another technology: its objectives become that one's, and limits that it cannot have are cleared. */
export function withTechnology(draft: Draft, technology: string): Draft {
  const objectives = draft.objectives.split(', ').filter(Boolean) as SearchMetric[];
  const cleared = SEARCH_METRICS.filter(
    (key) => !appliesTo({ technology }, key) || key in usualLimits(draft.technology),
  );
  return {
    ...draft,
    ...textsOf(cleared, {}),
    technology,
    objectives: suitedTo({ technology }, objectives).join(', '),
  };
}

/** Blank texts stand for defaults, except that no objective is no objective. */
export function requestOf(draft: Draft): Omit<SearchRequest, 'name'> {
  return {
    ...textsOf(OPTIONS, draft),
    objectives: draft.objectives.split(', ').filter(Boolean),
    limits: textsOf(SEARCH_METRICS, draft),
    parameters: textsOf(SEARCHED_KEYS, draft),
  };
}
