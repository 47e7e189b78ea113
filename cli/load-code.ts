import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { builtinCode } from '#core/codes/catalogue';
import { MAX_CODE_FILE_BYTES } from '#core/codes/files/limits';
import type { FileCode } from '#core/codes/read-code-file';
import { InputError } from '#core/input-error';

async function readCapped(file: string): Promise<Uint8Array> {
  try {
    // One byte past the limit is enough to refuse on, and a pipe has no size to ask for.
    return await buffer(createReadStream(file, { end: MAX_CODE_FILE_BYTES }));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Record<string, string> = {
      ENOENT: 'There is no such file, and no code with this id. Ids look like bch-127-113 or polar-128-105.',
      EISDIR: 'This is a folder, not a file.',
    };
    throw new InputError(causes[code ?? ''] ?? message);
  }
}

/** The built-in code with this id, else the code in this file. */
export async function loadCode(idOrFile: string): Promise<FileCode> {
  const builtin = builtinCode(idOrFile.trim().toLowerCase());
  if (builtin) return { ...builtin, rows: builtin.parityCheck.length };
  const { readCodeFile } = await import('#core/codes/read-code-file');
  try {
    return readCodeFile(await readCapped(idOrFile), idOrFile);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${idOrFile}: ${error.message}`, 'code') : error;
  }
}
