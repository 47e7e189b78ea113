'use client';
import type { ReactNode } from 'react';
import type { Tone } from './badge';
import { Button } from './button';
import { Glyph } from './glyph';
import styles from './states.module.css';

/** Says why there is nothing here and what to do about it. */
export function Empty({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children?: ReactNode;
}): ReactNode {
  return (
    <div className={styles.state}>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
      {action}
    </div>
  );
}

export function Loading({ label = 'Loading' }: { label?: string }): ReactNode {
  return (
    <div className={styles.state} role="status">
      <span className={styles.spinner} />
      <p>{label}…</p>
    </div>
  );
}

/** A line of text that stands out. Screen readers announce a `danger` one at once. */
export function Notice({
  tone = 'neutral',
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const glyph = tone === 'danger' || tone === 'warning' ? 'alert' : tone === 'good' ? 'check' : 'info';
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'danger' ? 'alert' : undefined}>
      <Glyph name={glyph} />
      <p>{children}</p>
      {action}
    </div>
  );
}

/** Draws nothing without an error. */
export function ErrorState({
  error,
  onRetry,
}: {
  error: Error | undefined;
  onRetry?: () => void;
}): ReactNode {
  const retry = onRetry && (
    <Button small onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    error && (
      <Notice tone="danger" action={retry}>
        {error.message}
      </Notice>
    )
  );
}

/** The loading and error states of a `useApi` request around its data, which stays in view if a refresh fails. */
export function Loaded<T>({
  request: { data, error, mutate },
  children,
}: {
  request: { data: T | undefined; error: Error | undefined; mutate: () => unknown };
  children: (data: T) => ReactNode;
}): ReactNode {
  return (
    <>
      <ErrorState error={error} onRetry={mutate} />
      {data === undefined ? !error && <Loading /> : children(data)}
    </>
  );
}

/** A bar of `total` units, filled from the left by `parts`. */
export function ProgressBar({
  label,
  total,
  parts,
}: {
  label: string;
  total: number;
  parts: readonly { tone: Tone; value: number }[];
}): ReactNode {
  const filled = parts.reduce((sum, { value }) => sum + value, 0);
  return (
    <div
      className={styles.bar}
      role="progressbar"
      aria-label={label}
      aria-valuemax={total}
      aria-valuenow={filled}
    >
      {parts.map(({ tone, value }) => (
        <span
          key={tone}
          className={styles.part}
          data-tone={tone}
          style={{ width: `${(100 * value) / (total || 1)}%` }}
        />
      ))}
    </div>
  );
}
