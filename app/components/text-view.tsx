'use client';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import styles from './text-view.module.css';

interface TextViewProps {
  label: string;
  maxHeight?: number;
  /** Keeps the end in view as the text grows, unless the reader has scrolled up. */
  follow?: boolean;
  wrap?: boolean;
  children: ReactNode;
}

/** Preformatted text that scrolls: a log, a report or source code. */
export function TextView({ label, maxHeight = 360, follow, wrap, children }: TextViewProps): ReactNode {
  const box = useRef<HTMLElement>(null);
  const atEnd = useRef(true);
  useLayoutEffect(() => {
    if (follow && atEnd.current && box.current) box.current.scrollTop = box.current.scrollHeight;
  });
  return (
    <section
      ref={box}
      className={styles.view}
      style={{ maxHeight }}
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        atEnd.current = scrollHeight - scrollTop - clientHeight < 8;
      }}
    >
      <pre data-wrap={wrap || undefined}>{children}</pre>
    </section>
  );
}
