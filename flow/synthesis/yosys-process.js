// Serves runs of the WebAssembly Yosys over IPC. A process of its own can be killed in mid-run, and
// one that lives for many runs compiles the WebAssembly only once.
import { setFlagsFromString } from 'node:v8';
import { runYosys } from '@yowasp/yosys';

// Most runs are short, so V8's optimising compiler is kept for the hottest functions. On the others it
// costs more than it saves.
setFlagsFromString('--wasm-tiering-budget=500000000');

// The loader reports its progress on the console.
console.log = () => {};

process.on(
  'message',
  async (/** @type {{ args: string[], files: Record<string, string> }} */ { args, files }) => {
    /** @type {Buffer[]} */
    const chunks = [];
    /** @type {(bytes: Uint8Array | null) => void} */
    const collect = (bytes) => void (bytes && chunks.push(Buffer.from(bytes)));
    try {
      const tree = await runYosys(args, files, { stdout: collect, stderr: collect, decodeASCII: false });
      const result = tree?.result;
      process.send?.({
        log: Buffer.concat(chunks).toString(),
        result: Buffer.from(/** @type {Uint8Array} */ (result)).toString(),
      });
    } catch (error) {
      // Yosys's error holds every input file, so only its message is passed on.
      const { message, code } = /** @type {Error & { code?: number }} */ (error);
      process.send?.({ log: `${Buffer.concat(chunks)}\n${message}`, exitCode: code ?? 1 });
    }
  },
);
