import { createHash } from 'node:crypto';
import type { FlowContext } from './context';

/** A key from every true input of a step. `inputs` must be plain JSON. */
export function cacheKey(kind: string, inputs: unknown): string {
  return `${kind}-${createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 40)}`;
}

/** The stored JSON result for `key`, else that of `compute`. Of two processes that both need it, one computes. */
export async function cached<T>(context: FlowContext, key: string, compute: () => Promise<T>): Promise<T> {
  const { cache, signal } = context;
  const parse = (bytes: Uint8Array): T => JSON.parse(new TextDecoder().decode(bytes));
  const stored = await cache.get(key);
  if (stored) return parse(stored);
  return cache.withLock(
    key,
    async () => {
      const storedMeanwhile = await cache.get(key);
      if (storedMeanwhile) return parse(storedMeanwhile);
      const value = await compute();
      signal.throwIfAborted();
      await cache.put(key, new TextEncoder().encode(JSON.stringify(value)));
      return value;
    },
    signal,
  );
}
