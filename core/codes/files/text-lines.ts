import { MAX_FILE_LINES, refusal } from './limits';

export interface Line {
  /** From 1, as an editor counts. */
  number: number;
  text: string;
}

const PACKED_FORMATS: readonly [signature: string, advice: string][] = [
  ['PK\x03\x04', 'This is a zip archive, a spreadsheet or a NumPy .npz file. Save H as CSV or text.'],
  ['\x1f\x8b', 'This file is gzipped. Unpack it first.'],
  ['\x93NUMPY', 'This is a NumPy .npy file. Save H with numpy.savetxt.'],
  ['\x89HDF', 'This is an HDF5 file. Save H as CSV or text.'],
];

/** UTF-16 shows by its byte-order mark or, as digits are ASCII, by every other byte being zero. */
export function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  for (const [i, byte] of bytes.entries()) if (byte === 0) zeros[i % 2]++;
  if (zeros[1] > bytes.length / 4 && zeros[0] < zeros[1] / 4) return 'utf-16le';
  return zeros[0] > bytes.length / 4 && zeros[1] < zeros[0] / 4 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    // Which code page it is matters only to titles and comments, which are not read.
    return new TextDecoder('latin1').decode(bytes);
  }
}

/** The lines of a text file in any usual encoding, without comments and with plain spaces. */
export function textLines(bytes: Uint8Array): Line[] {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const packed = PACKED_FORMATS.find(([signature]) => start.startsWith(signature));
  if (packed) throw refusal(null, packed[1]);
  // DOS tools end a file with Ctrl-Z.
  const text = decode(bytes).replaceAll('\x1a', '');
  if (text.includes('\0')) throw refusal(null, 'This is neither text nor a MATLAB v5 to v7 .mat file.');
  const lines = text.split(/\r\r?\n|[\n\r\u0085\u2028\u2029]/);
  if (lines.length > MAX_FILE_LINES) throw refusal(null, `The file has more than ${MAX_FILE_LINES} lines.`);
  return lines.map((line, i) => ({
    number: i + 1,
    text: line
      .normalize('NFKC')
      .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
      .replace(/[“”„]/g, '"')
      // Octave's text format names its variables in comments.
      .replace(/^# name: (\w+)\s*$/, '$1 =')
      // A spreadsheet's #N/A or #REF! is a bad entry, not a comment.
      .replace(/("[^"]*")|(?:#(?!N\/A|[A-Z/0]{3,5}[!?])|%|\/\/).*/g, '$1')
      .trim(),
  }));
}
