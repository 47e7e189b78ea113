import { InputError } from '../input-error';
import { bchCode, bchParameters } from './bch';
import { buildCode } from './build-code';
import { codeFromChecks, type LinearCode, MAX_CODE_LENGTH } from './linear-code';
import type { PolarSpec } from './polar';
import { type PolarCrc, polar5gSpec } from './polar-5g';

export { MAX_CODE_LENGTH };

/** Each gives the code nearest to what the id says; `builtinCode` keeps it only if it has that very id. */
const FAMILIES: Readonly<Record<string, (n: number, k: number, detail?: string) => LinearCode | undefined>> =
  {
    bch: (n, k) => buildCode({ family: 'bch', ...bchParameters(n, k) }),
    ebch: (n, k) => buildCode({ family: 'ebch', ...bchParameters(n - 1, k) }),
    hamming: (n, k) => {
      const found = bchParameters(n, k);
      if (found?.t !== 1) return undefined;
      return { ...bchCode(found.m, 1), id: `hamming-${n}-${k}`, name: `Hamming(${n},${k})` };
    },
    parity: (n) => codeFromChecks(`parity-${n}-${n - 1}`, `Parity(${n},${n - 1})`, [new Array(n).fill(1)]),
    crc: (n, _k, hex) => buildCode({ family: 'crc', n, polynomial: `0x${hex}` }),
    polar: (n, k, crc) => buildCode({ family: 'polar', n, k, crc }),
    random: (n, k, seed) => buildCode({ family: 'random', n, k, seed }),
  };

const BUILT_LIMIT = 256;
const built = new Map<string, LinearCode>();

function parseId(id: string): { family: string; n: number; k: number; detail?: string } {
  const [, family, n, k, detail] = /^([a-z]+)-([1-9]\d*)-([1-9]\d*)(?:-([a-z\d]+))?$/.exec(id) ?? [];
  return { family, n: Number(n), k: Number(k), detail };
}

function codeNamed(id: string): LinearCode | undefined {
  const { family, n, k, detail } = parseId(id);
  if (!Object.hasOwn(FAMILIES, family) || n > MAX_CODE_LENGTH) return undefined;
  try {
    const code = FAMILIES[family](n, k, detail);
    return code?.id === id ? code : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The code that an id of the form FAMILY-n-k or FAMILY-n-k-DETAIL names, such as `bch-127-113`. */
export function builtinCode(id: string): LinearCode | undefined {
  const code = built.get(id) ?? codeNamed(id);
  // Seeds and polynomials make the ids endless.
  if (built.size >= BUILT_LIMIT) built.clear();
  if (code) built.set(id, code);
  return code;
}

/** In an extended BCH code, the last position is the overall parity bit. */
export type CodeStructure =
  { family: 'bch'; m: number; t: number; extended: boolean } | { family: 'polar'; spec: PolarSpec };

/** What an algebraic or successive-cancellation decoder needs. A matrix from a file has no known structure. */
export function codeStructure(id: string): CodeStructure | undefined {
  if (!builtinCode(id)) return undefined;
  const { family, n, k, detail = 'crc11' } = parseId(id);
  if (family === 'polar') return { family, spec: polar5gSpec(n, k, detail as PolarCrc) };
  if (!['bch', 'hamming', 'ebch'].includes(family)) return undefined;
  const extended = family === 'ebch';
  const found = bchParameters(extended ? n - 1 : n, k);
  return found && { family: 'bch', ...found, extended };
}

/** What `auto` means for a decoder of length `n` with this many rows of H. */
export function defaultCodeId(n: number, rows: number): string {
  const m = Math.log2(n);
  const checks = [2 * m, m].find((count) => count <= rows);
  return checks ? `bch-${n - 1}-${n - 1 - checks}` : `parity-${n - 1}-${n - 2}`;
}
