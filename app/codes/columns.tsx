import type { CSSProperties, ReactNode } from 'react';
import { Stack } from '../components/surfaces';
import styles from './columns.module.css';

/** A narrow column beside the main one, or above it in a narrow window. */
export function Columns({
  side,
  sidePx,
  children,
}: {
  side: ReactNode;
  sidePx: number;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.columns} style={{ '--side': `${sidePx}px` } as CSSProperties}>
      <Stack>{side}</Stack>
      <Stack>{children}</Stack>
    </div>
  );
}
