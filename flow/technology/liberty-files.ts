import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { InputError } from '#core/input-error';

export interface LibertyFile {
  name: string;
  bytes: Uint8Array;
}

/** For all files of a library together, unpacked. */
export const MAX_LIBERTY_BYTES = 256 * 2 ** 20;

export function libertyTooLarge(): InputError {
  return new InputError('The library is larger than the limit of 256 MB unpacked.', 'files');
}

function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

async function unpack({ name, bytes }: LibertyFile, room: number): Promise<Uint8Array> {
  if (!isGzip(bytes)) return bytes;
  try {
    return await promisify(gunzip)(bytes, { maxOutputLength: Math.max(1, room), chunkSize: 2 ** 20 });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') throw libertyTooLarge();
    throw new InputError(
      `${name} is a damaged or truncated gzip file (${(error as Error).message}).`,
      'files',
    );
  }
}

function decode(bytes: Uint8Array): string {
  const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || bytes[0] === 0;
  const text = new TextDecoder(littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8').decode(bytes);
  return text.includes('\n') ? text : text.replaceAll('\r', '\n');
}

/** The text of each file, plain or gzipped. All are measured against the limit before any is parsed. */
export async function libertyTexts(files: readonly LibertyFile[]): Promise<{ name: string; text: string }[]> {
  let room = MAX_LIBERTY_BYTES;
  const unpacked: LibertyFile[] = [];
  for (const file of files) {
    const bytes = await unpack(file, room);
    room -= bytes.length;
    if (room < 0) throw libertyTooLarge();
    unpacked.push({ name: file.name, bytes });
  }
  return unpacked.map(({ name, bytes }) => ({ name, text: decode(bytes) }));
}
