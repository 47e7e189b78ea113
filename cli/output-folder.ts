import { mkdir } from 'node:fs/promises';
import { InputError } from '#core/input-error';

/** Makes the folder of `--out` before any work is done, so that a bad one is refused at once. */
export async function makeOutputFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot make the folder ${folder}: ${(error as Error).message}`, 'out');
  }
}
