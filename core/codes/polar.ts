import { codeFromChecks, type LinearCode } from './linear-code';
import { degree, divisibilityChecks } from './polynomial';

/** A CRC-aided polar code x = u F^(log2 n), with neither bit reversal nor interleaver. */
export interface PolarSpec {
  n: number;
  frozen: readonly number[];
  /** The CRC's polynomial, top term included. The other positions of u hold the payload, then its CRC. */
  crc: bigint;
}

/** The paper's PC(128,105)+CRC(11): the 12 least reliable positions and the CRC11 of 3GPP TS 38.212. */
export const PAPER_POLAR: PolarSpec = {
  n: 128,
  frozen: [0, 1, 2, 3, 4, 5, 6, 8, 9, 16, 32, 64],
  crc: 0xe21n,
};

export function polarCode({ n, frozen, crc }: PolarSpec): LinearCode {
  const positions = Array.from({ length: n }, (_, j) => j);
  // The transform is its own inverse, so u_i is the sum of the x_j whose index covers i.
  const covers = (j: number, i: number): number => Number((j & i) === i);
  // The first bit carried is the CRC's highest coefficient.
  const carried = positions.filter((i) => !frozen.includes(i)).reverse();
  const crcChecks = divisibilityChecks(crc, carried.length).map((check) =>
    positions.map((j) => carried.reduce((sum, i, t) => sum ^ (check[t] & covers(j, i)), 0)),
  );
  const frozenChecks = frozen.map((i) => positions.map((j) => covers(j, i)));
  const k = carried.length - degree(crc);
  const name = crc === 1n ? `PC(${n},${k})` : `PC(${n},${k})+CRC(${degree(crc)})`;
  return codeFromChecks(`polar-${n}-${k}`, name, [...frozenChecks, ...crcChecks]);
}
