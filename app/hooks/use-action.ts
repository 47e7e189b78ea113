import { useState } from 'react';

export interface Action<Args extends unknown[]> {
  /** Never rejects: a failure goes to `error`. */
  run: (...args: Args) => Promise<void>;
  busy: boolean;
  error: (Error & { field?: string }) | undefined;
  /** The error's message if it is about this field. */
  errorFor: (field: string) => string | undefined;
}

/** The busy and error state of something that a button or a form does. */
export function useAction<Args extends unknown[]>(act: (...args: Args) => Promise<unknown>): Action<Args> {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<Action<Args>['error']>();
  async function run(...args: Args): Promise<void> {
    setBusy(true);
    setError(undefined);
    try {
      await act(...args);
    } catch (thrown) {
      setError(thrown instanceof Error ? thrown : new Error(String(thrown)));
    } finally {
      setBusy(false);
    }
  }
  return { run, busy, error, errorFor: (field) => (error?.field === field ? error.message : undefined) };
}
