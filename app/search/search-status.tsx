import type { ReactNode } from 'react';
import type { Status } from '#core/api/common';
import { Badge, StatusBadge } from '../components/badge';

/** A cancelled search loses nothing and can be resumed, so it reads as stopped. */
export function SearchStatus({ status }: { status: Status }): ReactNode {
  return status === 'cancelled' ? <Badge>stopped</Badge> : <StatusBadge status={status} />;
}
