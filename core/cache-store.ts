/** Results by the hash of their inputs. A folder serves the CLI, and the database serves the workers. */
export interface CacheStore {
  /** Null for a missing or damaged entry. */
  get(key: string): Promise<Uint8Array | null>;
  /** An entry appears whole or not at all. */
  put(key: string, value: Uint8Array): Promise<void>;
  /** Runs `work` while no other process that shares the store holds `key`. Calls nest, on different keys. */
  withLock<T>(key: string, work: () => Promise<T>, signal: AbortSignal): Promise<T>;
}
