import { type FormEvent, useMemo, useState } from 'react';
import { InputError } from '#core/input-error';
import { useAction } from '../hooks/use-action';

export type FormTexts = Readonly<Record<string, string>>;

export interface CheckedForm<T> {
  /** What the texts amount to, while they are valid. */
  value: T | undefined;
  busy: boolean;
  /** The error that is about none of the fields. */
  error: Error | undefined;
  errorFor: (field: string) => string | undefined;
  onSubmit: (event: FormEvent<HTMLFormElement>) => void;
}

/**
 * Checks a form as it is typed, with the parser that the server uses. A refusal from the server shows beside its
 * field too, until the texts change.
 */
export function useCheckedForm<T>(
  texts: FormTexts,
  parse: (texts: FormTexts) => T,
  send: (value: T) => Promise<unknown>,
): CheckedForm<T> {
  const key = JSON.stringify(texts);
  const checked = useMemo((): { value?: T; error?: InputError } => {
    try {
      return { value: parse(JSON.parse(key)) };
    } catch (error) {
      if (error instanceof InputError) return { error };
      throw error;
    }
  }, [key, parse]);
  const action = useAction(send);
  const [sentKey, setSentKey] = useState<string>();
  const error = checked.error ?? (sentKey === key ? action.error : undefined);
  return {
    value: checked.value,
    busy: action.busy,
    error: Object.hasOwn(texts, error?.field ?? '') ? undefined : error,
    errorFor: (field) => (error?.field === field ? error.message : undefined),
    onSubmit: (event) => {
      event.preventDefault();
      setSentKey(key);
      if (checked.value !== undefined) action.run(checked.value);
      else event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
    },
  };
}
