export const MAX_FAILURES = 10;
const WINDOW_MS = 60_000;

/** Counts wrong tokens by client address, in windows of a minute. */
export class AttemptLimit {
  /** Oldest first, since a window is only ever added at the end. */
  private readonly windows = new Map<string, { failures: number; endsAt: number }>();

  /** Seconds until this address may try again; 0 if it may now. */
  secondsToWait(address: string, now = Date.now()): number {
    const window = this.windows.get(address);
    return window && window.failures >= MAX_FAILURES
      ? Math.max(0, Math.ceil((window.endsAt - now) / 1000))
      : 0;
  }

  noteFailure(address: string, now = Date.now()): void {
    for (const [key, { endsAt }] of this.windows) {
      if (endsAt > now) break;
      this.windows.delete(key);
    }
    const window = this.windows.get(address) ?? { failures: 0, endsAt: now + WINDOW_MS };
    window.failures++;
    this.windows.set(address, window);
  }
}
