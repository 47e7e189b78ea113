import { useSearchParams } from 'next/navigation';
import { useCallback, useEffect, useMemo, useState } from 'react';

/** New values by name; null removes one. */
export type UrlChanges = Readonly<Record<string, string | null>>;

/** Leaves the separators that are harmless in a query readable. */
export function queryText(query: URLSearchParams): string {
  return query.toString().replace(/%(2C|3A|7E)/g, decodeURIComponent);
}

/** The page's query string as state. A change shows at once and replaces the entry in the browser's history. */
export function useUrlState(): [URLSearchParams, (changes: UrlChanges) => void] {
  const routed = useSearchParams().toString();
  const [text, setText] = useState(routed);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the router lags behind the address bar, so it only says when to look
  useEffect(() => setText(new URLSearchParams(location.search).toString()), [routed]);

  const change = useCallback((changes: UrlChanges): void => {
    const query = new URLSearchParams(location.search);
    for (const [name, value] of Object.entries(changes)) {
      if (value === null) query.delete(name);
      else query.set(name, value);
    }
    history.replaceState(null, '', query.size > 0 ? `?${queryText(query)}` : location.pathname);
    setText(query.toString());
  }, []);
  return [useMemo(() => new URLSearchParams(text), [text]), change];
}
