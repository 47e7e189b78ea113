import type { CSSProperties, ReactNode } from 'react';
import styles from './surfaces.module.css';

interface Titled {
  title: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ title, description, actions }: Titled): ReactNode {
  return (
    <div className={styles.heading}>
      <div className={styles.headingText}>
        {title}
        {description && <p>{description}</p>}
      </div>
      {actions && <Row>{actions}</Row>}
    </div>
  );
}

/** A page's title over its parts. `wide` uses the whole window. */
export function Page({ title, children, wide, ...rest }: Titled & { wide?: boolean }): ReactNode {
  return (
    <div className={styles.page} data-wide={wide || undefined}>
      <Heading title={<h1>{title}</h1>} {...rest} />
      {children}
    </div>
  );
}

/** `flush` lets a table reach the card's edges. */
export function Card({
  title,
  children,
  flush,
  id,
  ...rest
}: Partial<Titled> & { flush?: boolean; id?: string }): ReactNode {
  return (
    <section className={styles.card} id={id}>
      {title && <Heading title={<h2>{title}</h2>} {...rest} />}
      <div className={flush ? styles.flush : styles.body}>{children}</div>
    </section>
  );
}

export function Stack({ gap, children }: { gap?: number; children: ReactNode }): ReactNode {
  return (
    <div className={styles.stack} style={{ gap }}>
      {children}
    </div>
  );
}

/** Items side by side that wrap. `align="end"` lines buttons up with labelled fields. */
export function Row({
  gap,
  align,
  children,
}: {
  gap?: number;
  align?: 'start' | 'end';
  children: ReactNode;
}): ReactNode {
  return (
    <div className={styles.row} style={{ gap, alignItems: align }}>
      {children}
    </div>
  );
}

/** As many equal columns of at least `min` pixels as fit. */
export function Grid({ min = 440, children }: { min?: number; children: ReactNode }): ReactNode {
  return (
    <div className={styles.grid} style={{ '--min': `${min}px` } as CSSProperties}>
      {children}
    </div>
  );
}

/** A list of `Fact`s in two columns. */
export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className={styles.facts}>{children}</dl>;
}

export function Fact({ label, children }: { label: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </>
  );
}
