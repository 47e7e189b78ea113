import type { ReactNode } from 'react';
import styles from './badge.module.css';

export type Tone = 'neutral' | 'accent' | 'good' | 'warning' | 'danger' | 'published';

export function Badge({
  tone = 'neutral',
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span className={styles.badge} data-tone={tone} title={title}>
      {children}
    </span>
  );
}

const STATUS_TONES = {
  queued: 'neutral',
  running: 'accent',
  done: 'good',
  failed: 'danger',
  cancelled: 'neutral',
} as const;

export function StatusBadge({ status }: { status: keyof typeof STATUS_TONES }): ReactNode {
  return <Badge tone={STATUS_TONES[status]}>{status}</Badge>;
}
