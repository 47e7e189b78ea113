import type { ReactNode } from 'react';

/** A time in the reader's zone. */
export function Moment({ iso }: { iso: string }): ReactNode {
  return (
    <time dateTime={iso} title={iso} style={{ whiteSpace: 'nowrap' }}>
      {new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}
    </time>
  );
}
