// Finds the matrices in a level 5 MAT-file and checks every length in them. The library that reads their
// values believes what a file says: it would unpack without limit, and loop on a negative length.
import { Unzlib } from 'fflate';
import type { InputError } from '../../input-error';
import type { Candidate } from './choose-matrix';
import { MAX_CODE_FILE_BYTES, refusal } from './limits';

export const MAT_HEADER_BYTES = 128;

const TYPE = { uint8: 2, int32: 5, uint32: 6, matrix: 14, compressed: 15 } as const;
const CLASS = { structure: 2, sparse: 5, lastNumeric: 15 } as const;
const COMPLEX_FLAG = 0x800;
const BYTES_BY_TYPE: Readonly<Record<number, number>> = {
  1: 1,
  2: 1,
  3: 2,
  4: 2,
  5: 4,
  6: 4,
  7: 4,
  9: 8,
  12: 8,
  13: 8,
};
const MAX_DEPTH = 4;

export interface MatVariable extends Candidate {
  /** The variable's whole data element, unpacked. */
  element: Uint8Array;
}

interface Element {
  type: number;
  whole: Uint8Array;
  data: Uint8Array;
}

export function damagedMatFile(): InputError {
  return refusal(null, 'The .mat file is truncated or damaged.');
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

class MatWalker {
  readonly variables: MatVariable[] = [];
  private unpackedBytes = 0;

  constructor(private readonly littleEndian: boolean) {}

  walkFile(body: Uint8Array): void {
    for (const stored of this.elements(body)) {
      const [element] = stored.type === TYPE.compressed ? this.elements(this.unpack(stored.data)) : [stored];
      if (element?.type !== TYPE.matrix) throw damagedMatFile();
      this.walkMatrix(element);
    }
  }

  private elements(bytes: Uint8Array): Element[] {
    const view = viewOf(bytes);
    const found: Element[] = [];
    for (let at = 0; at < bytes.length; ) {
      if (at + 8 > bytes.length) throw damagedMatFile();
      const tag = view.getUint32(at, this.littleEndian);
      // Up to four bytes of data share a word with their type.
      const smallLength = tag >>> 16;
      const start = at + (smallLength ? 4 : 8);
      const end = start + (smallLength || view.getUint32(at + 4, this.littleEndian));
      if (end > bytes.length || smallLength > 4) throw damagedMatFile();
      const type = tag & 0xffff;
      found.push({ type, whole: bytes.subarray(at, end), data: bytes.subarray(start, end) });
      at = type === TYPE.compressed ? end : at + Math.ceil((end - at) / 8) * 8;
    }
    return found;
  }

  /** Feeds small pieces, each of which can swell only about a thousandfold, and stops at the limit. */
  private unpack(packed: Uint8Array): Uint8Array {
    const chunks: Uint8Array[] = [];
    let length = 0;
    const stream = new Unzlib((chunk) => {
      chunks.push(chunk);
      length += chunk.length;
    });
    for (let at = 0; at < packed.length; at += 1024) {
      try {
        stream.push(packed.subarray(at, at + 1024), at + 1024 >= packed.length);
      } catch {
        throw damagedMatFile();
      }
      if (this.unpackedBytes + length > MAX_CODE_FILE_BYTES) {
        throw refusal(null, 'The .mat file unpacks to more than the limit of 1 MB. Save H alone.');
      }
    }
    this.unpackedBytes += length;
    const plain = new Uint8Array(length);
    let filled = 0;
    for (const chunk of chunks) {
      plain.set(chunk, filled);
      filled += chunk.length;
    }
    if (packed.length < 6 || adler32(plain) !== viewOf(packed).getUint32(packed.length - 4))
      throw damagedMatFile();
    return plain;
  }

  private words(element: Element | undefined): number[] {
    if (element?.type !== TYPE.int32 && element?.type !== TYPE.uint32) throw damagedMatFile();
    const view = viewOf(element.data);
    return Array.from({ length: element.data.length >> 2 }, (_, i) =>
      view.getUint32(4 * i, this.littleEndian),
    );
  }

  private walkMatrix({ whole, data }: Element, path: readonly string[] = []): void {
    if (data.length === 0) return;
    const [flagWords, dimensions, ownName, ...contents] = this.elements(data);
    const [flags] = this.words(flagWords);
    const kind = flags & 0xff;
    const isNumeric = kind >= CLASS.sparse && kind <= CLASS.lastNumeric;
    if ((!isNumeric && kind !== CLASS.structure) || flags & COMPLEX_FLAG) return;
    const [rowCount, columnCount, ...higher] = this.words(dimensions);
    if (!ownName || flagWords.data.length !== 8) throw damagedMatFile();
    const names = path.length > 0 ? path : [new TextDecoder().decode(ownName.data)];
    // MATLAB keeps its objects' data in a variable without a name.
    if (higher.length > 0 || !(rowCount * columnCount > 0) || names[0] === '') return;
    if (kind === CLASS.structure) {
      if (rowCount * columnCount === 1 && names.length < MAX_DEPTH) this.walkFields(contents, names);
      return;
    }
    if (kind === CLASS.sparse) this.checkSparse(contents, rowCount, columnCount);
    else if (valueCount(contents[0]) !== rowCount * columnCount) throw damagedMatFile();
    // The library cannot read a sparse matrix of one row, and an empty second row changes no entry.
    if (kind === CLASS.sparse && rowCount === 1) viewOf(dimensions.data).setUint32(0, 2, this.littleEndian);
    this.variables.push({ name: names.join('.'), rowCount, columnCount, element: whole });
  }

  private walkFields([nameLength, names, ...fields]: Element[], path: readonly string[]): void {
    const [length] = this.words(nameLength);
    for (const [i, field] of fields.entries()) {
      const [name] = new TextDecoder().decode(names.data.subarray(i * length, (i + 1) * length)).split('\0');
      this.walkMatrix(field, [...path, name]);
    }
  }

  private checkSparse(
    [rowIndices, columnStarts, values]: Element[],
    rowCount: number,
    columnCount: number,
  ): void {
    const starts = this.words(columnStarts);
    const count = starts[columnCount];
    const rows = this.words(rowIndices).slice(0, count);
    const ordered =
      starts.length === columnCount + 1 && starts.every((start, i) => start >= (starts[i - 1] ?? 0));
    if (!ordered || !values || rows.length < count || rows.some((row) => row >= rowCount))
      throw damagedMatFile();
    if (valueCount(values) >= count) return;
    if (values.data.length < count) throw damagedMatFile();
    // MATLAB stores a sparse logical matrix as bytes, but labels them doubles.
    const view = viewOf(values.whole);
    view.setUint32(0, (view.getUint32(0, this.littleEndian) & ~0xffff) | TYPE.uint8, this.littleEndian);
  }
}

function valueCount(element: Element | undefined): number {
  return element ? element.data.length / BYTES_BY_TYPE[element.type] : Number.NaN;
}

/** zlib's checksum, which fflate does not verify. */
function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (const byte of bytes) {
    low = (low + byte) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

/** The real two-dimensional variables of the file, those inside structures included. */
export function matVariables(file: Uint8Array): MatVariable[] {
  const littleEndian = file[MAT_HEADER_BYTES - 2] === 'I'.charCodeAt(0);
  if (file.length < MAT_HEADER_BYTES) throw damagedMatFile();
  if (viewOf(file).getUint16(MAT_HEADER_BYTES - 4, littleEndian) === 0x200) {
    throw refusal(
      null,
      "This .mat file is in the v7.3 (HDF5) format. Save it with save('H.mat', 'H', '-v7').",
    );
  }
  const walker = new MatWalker(littleEndian);
  // A copy, since elements may be mended in place.
  walker.walkFile(new Uint8Array(file.subarray(MAT_HEADER_BYTES)));
  return walker.variables;
}
