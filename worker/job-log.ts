import { appendLog } from '#server/queries/logs';

const FLUSH_DELAY_MS = 250;
const MAX_LINE_LENGTH = 2000;
const MAX_LINES = 5000;

/** Gathers a job's log lines and stores them a few times a second. */
export class JobLog {
  private waiting: string[] = [];
  private count = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly jobId: string,
    private readonly inOrder: (write: () => Promise<void>) => void,
  ) {}

  add(line: string): void {
    if (++this.count > MAX_LINES) return;
    this.waiting.push(
      this.count < MAX_LINES ? line.slice(0, MAX_LINE_LENGTH) : `The log ends here, at ${MAX_LINES} lines.`,
    );
    this.timer ??= setTimeout(() => this.flush(), FLUSH_DELAY_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const lines = this.waiting;
    this.waiting = [];
    if (lines.length > 0) this.inOrder(() => appendLog(this.jobId, lines));
  }
}
