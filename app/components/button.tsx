import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { Glyph, type GlyphName } from './glyph';

export interface ButtonLook {
  variant?: 'primary' | 'quiet' | 'danger';
  small?: boolean;
  icon?: GlyphName;
  children?: ReactNode;
}

function dress<T extends ButtonLook>({
  variant,
  small,
  icon,
  children,
  ...rest
}: T): Omit<T, keyof ButtonLook> {
  return {
    ...rest,
    className: styles.button,
    'data-variant': variant,
    'data-small': small || undefined,
    'data-icon-only': children === undefined || undefined,
    children: (
      <>
        {icon && <Glyph name={icon} />}
        {children}
      </>
    ),
  };
}

/** `busy` disables it while its action runs. */
export function Button({
  busy,
  ...props
}: ButtonLook & ComponentProps<'button'> & { busy?: boolean }): ReactNode {
  return <button type="button" {...dress(props)} disabled={props.disabled || busy} aria-busy={busy} />;
}

/** Leads to another page of the dashboard. */
export function LinkButton(props: ButtonLook & { href: string; title?: string }): ReactNode {
  return <Link prefetch={false} {...dress(props)} />;
}

/** Saves a file that the API serves. */
export function DownloadButton(props: ButtonLook & { href: string; title?: string }): ReactNode {
  return <a download {...dress({ icon: 'download' as const, ...props })} />;
}
