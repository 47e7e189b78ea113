import { bchCode, bchParameters } from './bch';
import { codeFromChecks, type LinearCode } from './linear-code';
import { PAPER_POLAR, polarCode } from './polar';

export const MAX_CODE_LENGTH = 256;

const FAMILIES: Readonly<Record<string, (n: number, k: number) => LinearCode | undefined>> = {
  bch: (n, k) => {
    const found = bchParameters(n, k);
    return found && bchCode(found.m, found.t);
  },
  hamming: (n, k) => {
    const found = bchParameters(n, k);
    if (found?.t !== 1) return undefined;
    return { ...bchCode(found.m, 1), id: `hamming-${n}-${k}`, name: `Hamming(${n},${k})` };
  },
  parity: (n, k) => {
    if (k !== n - 1) return undefined;
    return codeFromChecks(`parity-${n}-${k}`, `Parity(${n},${k})`, [new Array(n).fill(1)]);
  },
  polar: (n, k) => (n === 128 && k === 105 ? polarCode(PAPER_POLAR) : undefined),
};

const built = new Map<string, LinearCode>();

/** The code that an id of the form FAMILY-n-k names, such as `bch-127-113`. */
export function builtinCode(id: string): LinearCode | undefined {
  if (built.has(id)) return built.get(id);
  const [, family, n, k] = /^([a-z]+)-([1-9]\d*)-([1-9]\d*)$/.exec(id) ?? [];
  if (!Object.hasOwn(FAMILIES, family) || Number(n) > MAX_CODE_LENGTH) return undefined;
  const code = FAMILIES[family](Number(n), Number(k));
  if (code) built.set(id, code);
  return code;
}

/** What `auto` means for a decoder of length `n` with this many rows of H. */
export function defaultCodeId(n: number, rows: number): string {
  const m = Math.log2(n);
  const checks = [2 * m, m].find((count) => count <= rows);
  return checks ? `bch-${n - 1}-${n - 1 - checks}` : `parity-${n - 1}-${n - 2}`;
}
