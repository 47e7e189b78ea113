'use client';
import type { ReactNode } from 'react';
import styles from './choices.module.css';
import type { Option } from './field';
import { Notation } from './marks';

interface ChoiceProps<T extends string> {
  /** For screen readers. */
  label: string;
  options: readonly Option<T>[];
}

function Toggles<T extends string>({
  label,
  options,
  className,
  chosen,
  onPress,
}: ChoiceProps<T> & {
  className: string;
  chosen: readonly (T | undefined)[];
  onPress: (value: T) => void;
}): ReactNode {
  return (
    <fieldset className={className} aria-label={label}>
      {options.map(({ value, label: text }) => (
        <button
          key={value}
          type="button"
          aria-pressed={chosen.includes(value)}
          onClick={() => onPress(value)}
        >
          <Notation text={text} />
        </button>
      ))}
    </fieldset>
  );
}

/** One of a few, all in view. */
export function Segmented<T extends string>({
  value,
  onChange,
  ...rest
}: ChoiceProps<T> & { value: T | undefined; onChange: (value: T) => void }): ReactNode {
  return <Toggles className={styles.segmented} chosen={[value]} onPress={onChange} {...rest} />;
}

/** Any number of a few, all in view. */
export function Chips<T extends string>({
  values,
  onChange,
  ...rest
}: ChoiceProps<T> & { values: readonly T[]; onChange: (values: T[]) => void }): ReactNode {
  const toggle = (value: T): void =>
    onChange(values.includes(value) ? values.filter((other) => other !== value) : [...values, value]);
  return <Toggles className={styles.chips} chosen={values} onPress={toggle} {...rest} />;
}
