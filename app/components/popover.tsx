'use client';
import { type ReactNode, type ToggleEvent, useId, useRef, useState } from 'react';
import { Button, type ButtonLook } from './button';
import { Glyph } from './glyph';
import styles from './popover.module.css';

const EDGE_PX = 8;

interface PopoverProps extends ButtonLook {
  /** The button's text; without `label` it shows only its icon and needs a `name`. */
  label?: ReactNode;
  name?: string;
  disabled?: boolean;
  closeOnClick?: boolean;
}

/** A panel under a button. The browser keeps it above all else and closes it on Escape or a click outside. */
export function Popover({ label, name, children, closeOnClick, ...look }: PopoverProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);

  function place({ currentTarget: panel, newState }: ToggleEvent<HTMLDivElement>): void {
    setOpen(newState === 'open');
    if (newState !== 'open' || !button.current) return;
    const anchor = button.current.getBoundingClientRect();
    const left = Math.min(anchor.left, document.documentElement.clientWidth - panel.offsetWidth - EDGE_PX);
    const fitsBelow = anchor.bottom + panel.offsetHeight + EDGE_PX < innerHeight;
    const top = fitsBelow ? anchor.bottom + 4 : Math.max(EDGE_PX, anchor.top - panel.offsetHeight - 4);
    panel.style.left = `${scrollX + Math.max(EDGE_PX, left)}px`;
    panel.style.top = `${scrollY + top}px`;
    panel.onclick = closeOnClick ? () => setTimeout(() => panel.hidePopover()) : null;
  }

  return (
    <>
      <Button ref={button} popoverTarget={id} aria-label={name} {...look}>
        {label && (
          <>
            {label}
            <Glyph name="down" size={13} />
          </>
        )}
      </Button>
      <div id={id} popover="auto" className={styles.panel} data-placed={open || undefined} onToggle={place}>
        {children}
      </div>
    </>
  );
}

/** A button that opens a list of `MenuItem`s. */
export function Menu({ children, ...rest }: PopoverProps): ReactNode {
  return (
    <Popover closeOnClick {...rest}>
      <div className={styles.menu}>{children}</div>
    </Popover>
  );
}

/** Runs `onSelect`, or saves the file at `download`. */
export function MenuItem({
  onSelect,
  download,
  children,
}: {
  onSelect?: () => void;
  download?: string;
  children: ReactNode;
}): ReactNode {
  return download ? (
    <a className={styles.item} href={download} download>
      {children}
    </a>
  ) : (
    <button className={styles.item} type="button" onClick={onSelect}>
      {children}
    </button>
  );
}

/** A small button that explains `topic`. */
export function Help({ topic, children }: { topic: string; children: ReactNode }): ReactNode {
  return (
    <span className={styles.help}>
      <Popover variant="quiet" small icon="info" name={`About ${topic}`}>
        <p className={styles.helpText}>{children}</p>
      </Popover>
    </span>
  );
}
