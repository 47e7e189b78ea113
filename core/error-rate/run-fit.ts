import type { LinearCode } from '../codes/linear-code';
import { createDecoder, smallestN } from '../decoders/create-decoder';
import { InputError } from '../input-error';
import { invalidValue } from '../parameters';
import type { DecoderSpec } from './run-spec';

/** Throws an InputError that names the field where the run's decoder cannot take the code. */
export function checkRunFits(spec: DecoderSpec, code: LinearCode): void {
  if (code.k < 1) throw new InputError(`${code.name} carries no information, so it has no Eb/N0.`, 'code');
  if (spec.n !== null && spec.n < code.n) {
    throw invalidValue(
      'n',
      `${code.name} has length ${code.n}, which does not fit N = ${spec.n}.`,
      smallestN(code),
    );
  }
  // These two need a structure, which their constructors look for.
  if (spec.decoder === 'chase' || spec.decoder === 'scl') createDecoder(spec, code, null);
}
