import type { z } from 'zod';
import { InputError } from '../input-error';

/** `value` as the schema gives it, or an InputError that names the first field at fault. */
export function parseInput<Output>(schema: z.ZodType<Output>, value: unknown): Output {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const field = String(issue.code === 'unrecognized_keys' ? issue.keys[0] : (issue.path[0] ?? '')).slice(
    0,
    64,
  );
  const message = issue.message.slice(0, 300).replace(/\.?$/, '.');
  if (!field || issue.code === 'unrecognized_keys') throw new InputError(message, field || undefined);
  throw new InputError(`${field}${message.startsWith('must') ? '' : ':'} ${message}`, field);
}
