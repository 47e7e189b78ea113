// Writes level 5 MAT-files, the faulty ones included.
import { deflateSync } from 'node:zlib';

const words = (values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const doubles = (values: number[]) => Buffer.from(Float64Array.from(values).buffer);

function element(type: number, data: Buffer) {
  return Buffer.concat([words([type, data.length]), data, Buffer.alloc(-data.length & 7)]);
}

function variable(name: string, flags: number, size: number[], ...contents: Buffer[]) {
  const head = [element(6, words([flags, 0])), element(5, words(size)), element(1, Buffer.from(name))];
  return element(14, Buffer.concat([...head, ...contents]));
}

const LOGICAL = 0x200;
const columnsOf = (matrix: number[][]) => matrix[0].map((_, j) => matrix.map((row) => row[j]));

export function denseVariable(
  name: string,
  matrix: number[][],
  { logical = false, size = [matrix.length, matrix[0].length] } = {},
) {
  const values = columnsOf(matrix).flat();
  return logical
    ? variable(name, 9 | LOGICAL, size, element(2, Buffer.from(values)))
    : variable(name, 6, size, element(9, doubles(values)));
}

/** Like MATLAB, it labels a logical matrix's bytes as doubles. */
export function sparseVariable(name: string, matrix: number[][], { logical = false } = {}) {
  const ones = columnsOf(matrix).map((column) => column.flatMap((bit, i) => (bit ? [i] : [])));
  const starts = [0];
  for (const column of ones) starts.push(starts.at(-1) + column.length);
  const values = ones.flat().map(() => 1);
  const indices = [element(5, words(ones.flat())), element(5, words(starts))];
  const data = element(9, logical ? Buffer.from(values) : doubles(values));
  return variable(name, 5 | (logical ? LOGICAL : 0), [matrix.length, matrix[0].length], ...indices, data);
}

export function textVariable(name: string, text: string) {
  return variable(name, 4, [1, text.length], element(16, Buffer.from(text)));
}

export function structureVariable(name: string, fields: Record<string, Buffer>) {
  const names = Object.keys(fields).map((field) => field.padEnd(32, '\0'));
  const layout = [element(5, words([32])), element(1, Buffer.from(names.join('')))];
  return variable(name, 2, [1, 1], ...layout, ...Object.values(fields));
}

export function packed(plain: Buffer) {
  const data = deflateSync(plain);
  return Buffer.concat([words([15, data.length]), data]);
}

export function matFile(variables: Buffer[], version = '5.0') {
  const header = `MATLAB ${version} MAT-file`.padEnd(124) + (version === '7.3' ? '\0\x02IM' : '\0\x01IM');
  return Buffer.concat([Buffer.from(header), ...variables]);
}
