import type { CacheStore } from '#core/cache-store';

/** What every step of the flow gets from its caller. */
export interface FlowContext {
  cache: CacheStore;
  /** Aborting ends every tool and thread that the step started. */
  signal: AbortSignal;
  /** Threads or processes that the step may keep busy. */
  cores: number;
  /** One line for people to read. */
  log(line: string): void;
}
