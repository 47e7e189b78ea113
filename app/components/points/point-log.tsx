'use client';
import { type ReactNode, useRef } from 'react';
import type { Log } from '#core/api/jobs';
import { api } from '../../hooks/api';
import { LIVE_MS } from '../../hooks/use-activity';
import { useLoaded } from '../../hooks/use-api';
import { Loaded } from '../states';
import { TextView } from '../text-view';

/** A point's log, growing as the lines come. Give it a new `key` when the point runs again. */
export function PointLog({ id, maxHeight }: { id: string; maxHeight?: number }): ReactNode {
  const known = useRef<Log>({ lines: [], cursor: 0, finished: false });
  async function readOn(): Promise<Log> {
    const { lines, cursor } = known.current;
    const more = await api('pointLog', { id, query: { after: cursor } });
    known.current = { ...more, lines: [...lines, ...more.lines] };
    return known.current;
  }
  const request = useLoaded(`log of ${id}`, readOn, { refreshMs: (log) => (log?.finished ? 0 : LIVE_MS) });
  return (
    <Loaded request={request}>
      {({ lines, finished }) => (
        <TextView label="Log" maxHeight={maxHeight} follow wrap>
          {lines.join('\n') || (finished ? 'Nothing was logged.' : 'Waiting for the first line…')}
        </TextView>
      )}
    </Loaded>
  );
}
