import { builtinCode } from '#core/codes/catalogue';
import { createDecoder, packScheduleOf } from '#core/decoders/create-decoder';
import { simulateBatch } from '#core/error-rate/batch';
import { estimate } from '#core/error-rate/estimator';
import { lightCodewords } from '#core/error-rate/light-codewords';
import { parseRunSpec } from '#core/error-rate/run-spec';

export function decoderFor(code, fields, lut = []) {
  const spec = parseRunSpec({ schedule: 'ilwo', ...fields });
  return createDecoder(spec, code, packScheduleOf(spec, code, lut));
}

/** The estimator in this thread, for a built-in code. */
export function estimatorFor(id, fields) {
  const code = builtinCode(id);
  const testbed = { n: code.n, decoder: decoderFor(code, fields), rivals: lightCodewords(code) };
  const runner = {
    rivalClasses: testbed.rivals.length,
    simulate: async (batches) => batches.map((batch) => simulateBatch(testbed, batch)),
  };
  return (snrDb, effort = {}) => estimate(code, snrDb, parseRunSpec(effort), runner);
}

/** Every codeword that the rows span. */
export function spanOf(generator) {
  let words = [generator[0].map(() => 0)];
  for (const row of generator) words = words.flatMap((word) => [word, word.map((bit, j) => bit ^ row[j])]);
  return words;
}
