import type { ReactNode } from 'react';
import { MOST_COMPARED } from '#core/explore/comparison';
import { formatCount } from '#core/format';
import { Button, LinkButton } from '../button';
import { pointHref } from './point-marks';
import styles from './points.module.css';

export function compareHref(ids: readonly string[]): string {
  return `/compare?points=${ids.map(encodeURIComponent).join(',')}`;
}

export function toggled(ids: readonly string[], id: string): string[] {
  return ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
}

/** Stays at the foot of the window while any point is selected. */
export function SelectionBar({
  ids,
  onClear,
  children,
}: {
  ids: readonly string[];
  onClear: () => void;
  children?: ReactNode;
}): ReactNode {
  if (ids.length === 0) return null;
  return (
    <section className={styles.selection} aria-label="Selection">
      <strong>{formatCount(ids.length, 'point')} selected</strong>
      {ids.length === 1 && <small>Select another to compare.</small>}
      {ids.length === 1 && <LinkButton href={pointHref(ids[0])}>Open</LinkButton>}
      {ids.length > MOST_COMPARED && <small>At most {MOST_COMPARED} can be compared.</small>}
      {ids.length > 1 && ids.length <= MOST_COMPARED && (
        <LinkButton variant="primary" href={compareHref(ids)}>
          Compare
        </LinkButton>
      )}
      {children}
      <Button variant="quiet" icon="close" aria-label="Clear the selection" onClick={onClear} />
    </section>
  );
}
