import { useCallback, useMemo, useRef } from 'react';
import { parseView, type View, viewToQuery } from '#core/explore/view';
import { useUrlState } from '../hooks/use-url-state';

export type ChangeView = (changes: Partial<View>) => void;

/** A zoom means nothing once these change. */
const AXIS_FIELDS = ['x', 'y', 'xScale', 'yScale', 'relative', 'sweep'];

/** The view in the URL. A field that did not change keeps its identity, so that what depends on it is not redone. */
export function useView(): [View, ChangeView] {
  const [query, changeQuery] = useUrlState();
  const previous = useRef<View>(undefined);
  const view = useMemo(() => {
    const fields = Object.entries(parseView(query)).map(([name, value]) => {
      const old = previous.current?.[name as keyof View];
      return [name, JSON.stringify(old) === JSON.stringify(value) ? old : value];
    });
    previous.current = Object.fromEntries(fields) as View;
    return previous.current;
  }, [query]);

  const change = useCallback<ChangeView>(
    (changes) => {
      const unzoomed = AXIS_FIELDS.some((name) => name in changes) ? { zoom: null } : {};
      // Taking the last filter off must not bring back the code that the explorer opened on.
      const opened = changes.only && !('sweep' in changes) ? { allCodes: !changes.only.code?.length } : {};
      changeQuery(
        viewToQuery({
          ...parseView(new URLSearchParams(location.search)),
          ...unzoomed,
          ...opened,
          ...changes,
        }),
      );
    },
    [changeQuery],
  );
  return [view, change];
}
