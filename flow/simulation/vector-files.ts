import type { LinearCode } from '#core/codes/linear-code';
import type { Files } from '../scratch';
import { type Cycle, framesOf } from './cycles';
import type { BuiltDecoder } from './frame-source';
import { llrBits, memoryContents, numberBits, toHex } from './words';

/** The files that orbgrand_testbench.sv and its driver read. */
export function vectorFiles(
  decoder: Pick<BuiltDecoder, 'point' | 'patterns'>,
  code: LinearCode,
  stimulus: readonly Cycle[],
): Files {
  const { n, b } = decoder.point;
  const lines = <T>(items: readonly T[], bitsOf: (item: T) => Uint8Array): string =>
    `${items.map((item) => toHex(bitsOf(item))).join('\n')}\n`;
  const line = new Uint8Array(n * b + 28);
  const stimulusLine = (driven: Cycle): Uint8Array => {
    const setControl = (bit: number, bits: number[]): void => line.set(bits, n * b + bit);
    line.fill(0);
    if ('frame' in driven) {
      line.set(llrBits(driven.frame.frame, b));
      setControl(0, [1]);
      setControl(11, [Number(!!driven.gaps), ...numberBits(driven.skip ?? 0, 16)]);
    } else if ('row' in driven) {
      line.set(driven.bits);
      setControl(1, [...numberBits(driven.row, 8), 1]);
    } else if ('reset' in driven) setControl(10, [1]);
    else line.set(driven.noise);
    return line;
  };
  const answer = new Uint8Array(n + 1);
  const { h, patterns } = memoryContents(decoder, code);
  return {
    'h.hex': lines(h, (bits) => bits),
    'patterns.hex': lines(patterns, (bits) => bits),
    'stimulus.hex': lines(stimulus, stimulusLine),
    'expected.hex': lines(framesOf(stimulus), ({ expected }) => {
      answer.set(expected.codeword);
      answer[n] = Number(expected.found);
      return answer;
    }),
  };
}
