import type { ReactNode } from 'react';
import { RUN_DEFAULTS } from '#core/error-rate/run-spec';
import { SelectField, TextField } from '../components/field';
import { Notation } from '../components/marks';
import { RUN_FIELDS, type RunFieldKey } from './run-fields';

interface SpecFieldProps {
  name: RunFieldKey;
  value: string;
  /** What a blank field stands for, where that is not the usual default. */
  placeholder?: string;
  error: string | undefined;
  onChange: (text: string) => void;
}

/** One setting of a run or a schedule. Left blank, it takes its default. */
export function SpecField({ name, value, placeholder, ...rest }: SpecFieldProps): ReactNode {
  const { label, hint, blank, choices } = RUN_FIELDS[name];
  const field = { label: <Notation text={label} />, hint, ...rest };
  const fallback = placeholder ?? blank ?? [RUN_DEFAULTS[name]].flat().join(', ');
  if (!choices) return <TextField {...field} value={value} placeholder={fallback} />;
  const options = choices.map((choice) => ({ value: choice, label: choice }));
  return <SelectField {...field} value={value || fallback} options={options} />;
}
