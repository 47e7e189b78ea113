'use client';
import { type ComponentProps, type ReactNode, useId } from 'react';
import styles from './field.module.css';

export interface FieldText {
  label: ReactNode;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: ReactNode;
  /** Shown under the field, in place of the hint. */
  error?: ReactNode;
}

interface ControlProps {
  id: string;
  className: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

/** A label, a hint and an error around any control, which is given the attributes that tie them to it. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  children,
}: FieldText & { children: (control: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const note = error || hint;
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : styles.label}>
        {label}
      </label>
      {children({
        id,
        className: styles.control,
        'aria-invalid': !!error,
        'aria-describedby': note ? `${id}-note` : undefined,
      })}
      {note && (
        <div
          id={`${id}-note`}
          className={error ? styles.error : styles.hint}
          role={error ? 'alert' : undefined}
        >
          {note}
        </div>
      )}
    </div>
  );
}

type TextProps<Tag extends 'input' | 'textarea'> = FieldText &
  Omit<ComponentProps<Tag>, 'onChange'> & { onChange: (text: string) => void };

export function TextField({
  label,
  hideLabel,
  hint,
  error,
  onChange,
  ...input
}: TextProps<'input'>): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error }}>
      {(control) => (
        <input
          autoComplete="off"
          spellCheck={false}
          {...control}
          {...input}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export function TextArea({
  label,
  hideLabel,
  hint,
  error,
  onChange,
  ...area
}: TextProps<'textarea'>): ReactNode {
  return (
    <Field {...{ label, hideLabel, hint, error }}>
      {(control) => (
        <textarea
          spellCheck={false}
          {...control}
          {...area}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export function FileField({
  onChange,
  accept,
  multiple,
  ...text
}: FieldText & { accept?: string; multiple?: boolean; onChange: (files: File[]) => void }): ReactNode {
  return (
    <Field {...text}>
      {(control) => (
        <input
          type="file"
          {...{ ...control, accept, multiple }}
          onChange={(event) => onChange([...(event.target.files ?? [])])}
        />
      )}
    </Field>
  );
}

export interface Option<T extends string = string> {
  value: T;
  label: string;
}

export function SelectField<T extends string>({
  value,
  options,
  onChange,
  disabled,
  ...text
}: FieldText & {
  value: T;
  options: readonly Option<T>[];
  onChange: (value: T) => void;
  disabled?: boolean;
}): ReactNode {
  return (
    <Field {...text}>
      {(control) => (
        <select {...{ ...control, value, disabled }} onChange={(event) => onChange(event.target.value as T)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  onChange,
  ...input
}: {
  label: ReactNode;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <label className={styles.checkbox}>
      <input type="checkbox" {...input} onChange={(event) => onChange(event.target.checked)} />
      <span>{label}</span>
    </label>
  );
}
