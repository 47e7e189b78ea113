import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { FlowContext } from '../context';
import { type Files, withScratch } from '../scratch';
import { runTool, supervise, ToolError, toolFailure } from '../tool';
import { nativeYosys } from '../tool-versions';
import { YosysServer } from './yosys-server';

const ARGS = ['-q', '-s', 'script.ys'];

/** Runs Yosys scripts one after another. It holds a process from the first run until `close`. */
export class Yosys {
  private server?: YosysServer;

  constructor(private readonly context: FlowContext) {}

  /** Returns the file `result`, which the script must write. */
  async run(script: string, inputs: Files): Promise<string> {
    const files = { ...inputs, 'script.ys': script };
    const native = nativeYosys();
    return native ? this.runNative(native, files) : this.runWebAssembly(files);
  }

  /** Returns the design as the script leaves it, in RTLIL or JSON. */
  design(script: string, inputs: Files, format: 'rtlil' | 'json' = 'rtlil'): Promise<string> {
    // The WebAssembly build copies a whole file for each block that it appends, so there it is printed.
    return this.run(`${script}\nwrite_${format}${nativeYosys() ? ' result' : ''}`, inputs);
  }

  close(): void {
    this.server?.release();
    this.server = undefined;
  }

  private runNative(command: string, files: Files): Promise<string> {
    return withScratch(files, async (folder) => {
      await runTool('Yosys', [command, ...ARGS], folder, this.context);
      return readFile(path.join(folder, 'result'), 'utf8').catch(() => {
        throw new ToolError('Yosys ended without writing its result.');
      });
    });
  }

  private async runWebAssembly(files: Files): Promise<string> {
    this.server ??= YosysServer.take();
    const answer = this.server.run(ARGS, files);
    const { log, result, ...ending } = await supervise('Yosys', this.server.child, answer, this.context);
    if (result === undefined) throw toolFailure('Yosys', { ...ending, all: log }, this.context);
    return result;
  }
}

export async function withYosys<T>(context: FlowContext, work: (yosys: Yosys) => Promise<T>): Promise<T> {
  const yosys = new Yosys(context);
  try {
    return await work(yosys);
  } finally {
    yosys.close();
  }
}
