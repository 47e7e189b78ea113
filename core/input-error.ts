/** Input that the user can correct. The CLI exits with 2 on it and the API answers 400. */
export class InputError extends Error {
  override readonly name = 'InputError';
  /** The parameter or form field at fault. */
  readonly field?: string;
  /** The valid value of `field` closest to the one given. */
  readonly nearest?: number | string;

  constructor(message: string, field?: string, nearest?: number | string) {
    super(message);
    this.field = field;
    this.nearest = nearest;
  }
}

/** The user's text for an error message: quoted, and cut short so that it cannot flood one. */
export function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > 48 ? `${text.slice(0, 47)}…` : text;
}
