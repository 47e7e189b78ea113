import { quote } from '#core/input-error';

/** A request that is well formed but cannot be met, with the HTTP status that says why. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** `value`, or a 404 if there is none. */
export function found<T>(value: T | null | undefined, what: string, id: string): T {
  if (value === null || value === undefined) throw new Refusal(404, `There is no ${what} ${quote(id)}.`);
  return value;
}
