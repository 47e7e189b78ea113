// The choice of ports with which a decoder's RTL is exported.
import { architectureOf } from './architectures/index';
import { InputError, quote } from './input-error';
import { parseNumber } from './parse-number';
import type { DesignPoint } from './point-fields';

/** `native` is the decoder with its own ports, and `axi-stream` the same inside a wrapper. */
export const INTERFACES = ['native', 'axi-stream'] as const;
export type InterfaceName = (typeof INTERFACES)[number];

export const STREAM_TOP = 'orbgrand_axis';

type Shape = Pick<DesignPoint, 'architecture' | 'n'>;

/** The fewest LLRs a beat with which the stream keeps up with the decoder. */
export function fullWidth(point: Shape): number {
  return architectureOf(point).llrsPerCycle(point.n);
}

export function beatWidths({ n }: Pick<DesignPoint, 'n'>): number[] {
  return Array.from({ length: Math.log2(n) + 1 }, (_, i) => 2 ** i);
}

/** The LLRs a beat that were asked for, or null for the native interface. Throws an InputError. */
export function parseLlrsPerBeat(
  point: Shape,
  given: { interface?: string; llrsPerBeat?: unknown },
): number | null {
  const name = given.interface?.trim().toLowerCase() ?? 'native';
  if (!INTERFACES.includes(name as InterfaceName))
    throw new InputError(
      `The interface must be one of ${INTERFACES.join(', ')}, not ${quote(given.interface)}.`,
      'interface',
    );
  if (given.llrsPerBeat === undefined) return name === 'native' ? null : fullWidth(point);
  if (name === 'native')
    throw new InputError('LLRs per beat apply only to the interface axi-stream.', 'llrsPerBeat');
  const count = parseNumber(given.llrsPerBeat, 'llrsPerBeat');
  if (beatWidths(point).includes(count)) return count;
  throw new InputError(
    `LLRs per beat must be a power of two from 1 to N = ${point.n}, not ${count}.`,
    'llrsPerBeat',
  );
}

/** The wrapper's files, with another default for the width of a beat. */
export function withLlrsPerBeat(
  files: Readonly<Record<string, string>>,
  count: number,
): Record<string, string> {
  const top = `${STREAM_TOP}.sv`;
  return { ...files, [top]: files[top].replace(/(parameter int LlrsPerBeat += )\d+/, `$1${count}`) };
}
