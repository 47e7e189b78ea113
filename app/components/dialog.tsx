'use client';
import { type FormEvent, type ReactNode, useId, useState } from 'react';
import { useAction } from '../hooks/use-action';
import { Button, type ButtonLook } from './button';
import styles from './dialog.module.css';
import { ErrorState } from './states';

interface Confirmation {
  title: string;
  confirmLabel: string;
  /** The dialog closes when this resolves, and shows the error if it rejects. */
  onConfirm: () => Promise<unknown>;
  danger?: boolean;
  children: ReactNode;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

/** A modal question, open for as long as it is rendered. */
export function ConfirmDialog({
  title,
  confirmLabel,
  onConfirm,
  onClose,
  danger,
  children,
}: Confirmation & { onClose: () => void }): ReactNode {
  const titleId = useId();
  const confirm = useAction(async (dialog: HTMLDialogElement | null) => {
    await onConfirm();
    dialog?.close();
  });
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    confirm.run(event.currentTarget.closest('dialog'));
  };
  return (
    <dialog ref={showModal} className={styles.dialog} aria-labelledby={titleId} onClose={onClose}>
      <form onSubmit={submit}>
        <h2 id={titleId}>{title}</h2>
        <div>{children}</div>
        <ErrorState error={confirm.error} />
        <div className={styles.buttons}>
          <Button onClick={(event) => event.currentTarget.closest('dialog')?.close()}>Go back</Button>
          <Button type="submit" variant={danger ? 'danger' : 'primary'} busy={confirm.busy}>
            {confirmLabel}
          </Button>
        </div>
      </form>
    </dialog>
  );
}

/** A button that asks before it acts; the children are the question's body. */
export function ConfirmButton({
  label,
  variant,
  small,
  icon,
  ...confirmation
}: Confirmation & ButtonLook & { label: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...{ variant, small, icon }} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <ConfirmDialog {...confirmation} onClose={() => setOpen(false)} />}
    </>
  );
}
