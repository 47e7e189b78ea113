// The only importer of mat-for-js, which is under the GPL: nothing that reaches a browser may import this file.
// @ts-expect-error The package has no types.
import { read } from 'mat-for-js';
import { quote } from '../../input-error';
import { chooseMatrix } from './choose-matrix';
import { checkMatrixSize, refusal } from './limits';
import { damagedMatFile, MAT_HEADER_BYTES, type MatVariable, matVariables } from './mat-variables';

type Value = number | bigint;
/** As the library gives them: rows, a vector, or a sparse matrix's entries. */
type MatArray = Value[][] | Value[] | { nz: { x: number; y: number; v: Value }[] };

export function isMatFile(bytes: Uint8Array): boolean {
  const header = String.fromCharCode(...bytes.subarray(0, MAT_HEADER_BYTES));
  return /^MATLAB \d\.\d MAT-file/.test(header) || ['\0\x01IM', '\x01\0MI'].includes(header.slice(-4));
}

/** Shows the library a file that holds this variable alone. */
function readArray(file: Uint8Array, { element }: MatVariable): MatArray {
  const single = new Uint8Array(MAT_HEADER_BYTES + element.length);
  single.set(file.subarray(0, MAT_HEADER_BYTES));
  single.set(element, MAT_HEADER_BYTES);
  try {
    const [array] = Object.values<MatArray>(read(single.buffer).data);
    if (array) return array;
  } catch {
    // The library's errors carry the whole file and say nothing that a user could act on.
  }
  throw damagedMatFile();
}

export function readMatFile(file: Uint8Array): number[][] {
  const variable = chooseMatrix(matVariables(file));
  const { name, rowCount, columnCount } = variable;
  const place = `Variable ${quote(name)}`;
  checkMatrixSize(place, rowCount, columnCount);
  const array = readArray(file, variable);
  const values = new Array<Value>(rowCount * columnCount).fill(0);
  if ('nz' in array) for (const { x, y, v } of array.nz) values[y * columnCount + x] = v;
  else for (const [i, value] of array.flat().entries()) values[i] = value;
  return Array.from({ length: rowCount }, (_, i) =>
    values.slice(i * columnCount, (i + 1) * columnCount).map((value, j) => {
      if (Number(value) === 0 || Number(value) === 1) return value ? 1 : 0;
      throw refusal(place, `entry ${j + 1} of row ${i + 1} is ${value}, not 0 or 1.`);
    }),
  );
}
