import type { ComponentProps, ReactNode } from 'react';
import styles from './table.module.css';

/** Takes plain `thead` and `tbody`, and scrolls when it does not fit. Put `data-number` on cells of figures. */
export function Table({
  label,
  maxHeight,
  children,
  rowCount,
  ...scroller
}: ComponentProps<'section'> & { label: string; maxHeight?: number; rowCount?: number }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
    <section className={styles.scroller} style={{ maxHeight }} aria-label={label} tabIndex={0} {...scroller}>
      <table className={styles.table} aria-rowcount={rowCount}>
        {children}
      </table>
    </section>
  );
}

/** The head of a table whose columns of text come before its columns of figures. */
export function ColumnHeads({
  text,
  figures,
}: {
  text: readonly string[];
  figures: readonly string[];
}): ReactNode {
  return (
    <thead>
      <tr>
        {[...text, ...figures].map((title, index) => (
          <th key={title} scope="col" data-number={index >= text.length || undefined}>
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}
