import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import type { Files } from '../scratch';
import { Spares } from '../spares';
import { killTool, startTool } from '../tool';

export interface Reply {
  log: string;
  result?: string;
  exitCode?: number;
  signal?: string;
}

/** A new process compiles Yosys and ABC for about three seconds, so one that is done waits for the next design. */
const spareServers = new Spares<YosysServer>(({ child }) => killTool(child));

/** A process that runs yosys-process.js. It keeps nothing from one run to the next but compiled code. */
export class YosysServer {
  readonly child = startTool(
    [process.execPath, fileURLToPath(new URL('yosys-process.js', import.meta.url))],
    {
      ipc: true,
      buffer: { ipc: false },
    },
  );
  private answer?: (reply: Reply) => void;
  private ending?: Reply;

  static take(): YosysServer {
    const spare = spareServers.take();
    if (!spare) return new YosysServer();
    return spare.child.exitCode === null && spare.child.signalCode === null ? spare : YosysServer.take();
  }

  private constructor() {
    const { child } = this;
    child.on('message', (reply) => this.settle(reply as Reply));
    child.then(({ all, exitCode, signal }) => {
      this.ending = { log: String(all), exitCode, signal };
      this.settle(this.ending);
    });
    // A spare must not keep us alive. During a run, the timer of its time limit does.
    child.unref();
    child.channel?.unref();
    for (const pipe of child.stdio) (pipe as Socket | null)?.unref();
  }

  /** One run at a time. */
  async run(args: string[], files: Files): Promise<Reply> {
    return (
      this.ending ??
      new Promise((resolve) => {
        this.answer = resolve;
        this.child.send({ args, files }, () => {});
      })
    );
  }

  /** Ends the process if it is in mid-run, and else keeps it as a spare. */
  release(): void {
    if (this.answer) killTool(this.child);
    else if (!this.ending) spareServers.keep(this);
  }

  private settle(reply: Reply): void {
    this.answer?.(reply);
    this.answer = undefined;
  }
}
