import { isBracketed, readBracketedText } from './files/bracketed-text';
import { checkFileSize, refusal } from './files/limits';
import { isMatFile, readMatFile } from './files/mat-file';
import { readPlainText } from './files/plain-text';
import { textLines } from './files/text-lines';
import { echelonForm, type LinearCode } from './linear-code';

export { MAX_CODE_FILE_BYTES } from './files/limits';

export interface FileCode extends LinearCode {
  /** The rows in the file, redundant ones included. */
  rows: number;
}

function readMatrix(bytes: Uint8Array): number[][] {
  if (isMatFile(bytes)) return readMatFile(bytes);
  const lines = textLines(bytes);
  return isBracketed(lines) ? readBracketedText(lines) : readPlainText(lines);
}

/** 64-bit FNV-1a. Stored results name a code by this, so it must not change. */
function fingerprint(matrix: readonly number[][]): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(matrix.flat().join(''))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, '0');
}

function nameOf(fileName: string): string {
  const base = fileName.slice(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
  const stem = base.replace(/\.(alist|txt|csv|tsv|json|mat|m|dat)$/i, '').replace(/\p{Cc}/gu, ' ');
  return [...stem.trim()].slice(0, 80).join('');
}

/**
 * The code whose parity-check matrix is in a file, in any format of docs/codes.md. The format and the id come
 * from the content, and only the name from `fileName`. Throws an InputError with the line and the cause.
 * It loads the .mat library, so pages must not import it.
 */
export function readCodeFile(bytes: Uint8Array, fileName: string): FileCode {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw refusal(null, 'The file is empty.');
  const matrix = readMatrix(bytes);
  const n = matrix[0].length;
  const parityCheck = echelonForm(matrix).independent;
  const k = n - parityCheck.length;
  if (k === n) throw refusal(null, 'H is all zeros, so it checks nothing.');
  if (k === 0) {
    const hint = matrix.length > n ? ' It may be transposed: H has one column for each bit of the code.' : '';
    throw refusal(
      null,
      `H has ${matrix.length} rows and ${n} columns, and its rank of ${n} leaves k = 0.${hint}`,
    );
  }
  const id = `user-${n}-${k}-${fingerprint(parityCheck)}`;
  return { id, name: nameOf(fileName) || `Code(${n},${k})`, n, k, parityCheck, rows: matrix.length };
}
