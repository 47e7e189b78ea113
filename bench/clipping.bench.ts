// BLER against the quantiser's clipping level, which is how CLIPPING_LEVEL was chosen.
import { CLIPPING_LEVEL } from '#core/channel';
import { bchCode } from '#core/codes/bch';
import { PAPER_POLAR, polarCode } from '#core/codes/polar';
import { createDecoder, packScheduleOf } from '#core/decoders/create-decoder';
import type { SoftDecoder } from '#core/decoders/soft-decoder';
import { simulateBatch } from '#core/error-rate/batch';
import { estimate } from '#core/error-rate/estimator';
import { lightCodewords } from '#core/error-rate/light-codewords';
import { parseRunSpec } from '#core/error-rate/run-spec';
import type { Report } from './report';

const CASES = [
  { code: bchCode(7, 2), snrDb: 6.5, b: 2 },
  { code: bchCode(7, 2), snrDb: 6.5, b: 3 },
  { code: bchCode(7, 2), snrDb: 6.5, b: 4 },
  { code: bchCode(7, 2), snrDb: 6.5, b: 8 },
  { code: polarCode(PAPER_POLAR), snrDb: 7.5, b: 8 },
  { code: bchCode(6, 4), snrDb: 6.5, b: 8 },
];

/** Amplifying the decoder's input is the same as lowering its clipping level. */
function clippedAt(level: number, decoder: SoftDecoder): SoftDecoder {
  return {
    word: decoder.word,
    queries: 1,
    work: 0,
    decode(received): boolean {
      const found = decoder.decode(received.map((value) => (value * CLIPPING_LEVEL) / level));
      this.queries = decoder.queries;
      this.work = decoder.work;
      return found;
    },
  };
}

export async function run(report: Report): Promise<void> {
  for (const { code, snrDb, b } of CASES) {
    const rivals = lightCodewords(code);
    const spec = parseRunSpec({ schedule: 'ilwo', b });
    const decoder = createDecoder(spec, code, packScheduleOf(spec, code, []));
    for (const level of [0.75, 1, 1.25, 1.5, 2]) {
      const testbed = { n: code.n, rivals, decoder: clippedAt(level, decoder) };
      const { bler } = await estimate(code, snrDb, spec, {
        rivalClasses: rivals.length,
        simulate: async (batches) => batches.map((batch) => simulateBatch(testbed, batch)),
      });
      report({
        name: `${code.name}, iLWO, ${snrDb} dB, B = ${b}, clipping at ${level}`,
        value: bler,
        unit: 'BLER',
      });
    }
  }
}
