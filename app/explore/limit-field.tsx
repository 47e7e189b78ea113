import { type ReactNode, useState } from 'react';
import { InputError } from '#core/input-error';
import { parseNumber } from '#core/parse-number';
import { TextField } from '../components/field';

interface LimitFieldProps {
  label: string;
  placeholder: string;
  value: number | undefined;
  onChange: (value: number | undefined) => void;
}

/** One end of a limit. It applies as it is typed; text that is no number leaves the last limit in force. */
export function LimitField({ label, placeholder, value, onChange }: LimitFieldProps): ReactNode {
  const [draft, setDraft] = useState<{ text: string; value: number | undefined; invalid: boolean }>();
  // A brush or a link may change the limit from outside, and the draft is then out of date.
  const current = draft?.value === value ? draft : undefined;
  function type(text: string): void {
    try {
      const typed = text.trim() === '' ? undefined : parseNumber(text, label);
      setDraft({ text, value: typed, invalid: false });
      onChange(typed);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ text, value, invalid: true });
    }
  }
  return (
    <TextField
      hideLabel
      inputMode="decimal"
      {...{ label, placeholder }}
      value={current?.text ?? String(value ?? '')}
      error={current?.invalid && 'Type a number, such as 1200 or 6.5.'}
      onChange={type}
    />
  );
}
