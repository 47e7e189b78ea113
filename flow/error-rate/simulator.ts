import { CLIPPING_LEVEL } from '#core/channel';
import type { LinearCode } from '#core/codes/linear-code';
import { scheduleLength } from '#core/decoders/create-decoder';
import { type Estimate, estimate } from '#core/error-rate/estimator';
import { DECODER_FIELDS, type DecoderSpec, type Effort } from '#core/error-rate/run-spec';
import { lutLength } from '#core/schedules/schedule-spec';
import { cached, cacheKey } from '../cached';
import type { FlowContext } from '../context';
import { trainLut } from '../schedule';
import { DecoderThreads } from './decoder-threads';

/** Raised whenever the same inputs give another estimate. */
const ENGINE_VERSION = 2;

/** One cached estimate for the decoder and code in hand. One call at a time. */
export type Simulate = (snrDb: number, effort: Effort) => Promise<Estimate>;

/** Lends `work` a simulator. Its threads start only if an estimate is not in the cache, and end with `work`. */
export async function withSimulator<T>(
  spec: DecoderSpec,
  code: LinearCode,
  context: FlowContext,
  work: (simulate: Simulate) => Promise<T>,
): Promise<T> {
  const qLut = spec.decoder === 'orbgrand' ? lutLength(spec) : 0;
  const { patterns: lut } = await trainLut({ ...spec, n: scheduleLength(spec, code), qLut }, context);
  const decoderKey = cacheKey('decoder', {
    version: ENGINE_VERSION,
    clippingLevel: CLIPPING_LEVEL,
    decoder: spec.decoder,
    fields: DECODER_FIELDS[spec.decoder].map((field) => spec[field]),
    parityCheck: code.parityCheck,
    lut,
  });
  let threads: DecoderThreads | undefined;
  const startedThreads = async (): Promise<DecoderThreads> => {
    if (!threads) {
      threads = new DecoderThreads(context);
      await threads.load(spec, code, lut);
    }
    return threads;
  };
  try {
    return await work((snrDb, { precision, budgetSeconds, method, seed }) => {
      context.signal.throwIfAborted();
      const effort = { precision, budgetSeconds, method, seed };
      return cached(context, cacheKey('error-rate', { decoderKey, snrDb, effort }), async () =>
        estimate(code, snrDb, effort, await startedThreads()),
      );
    });
  } finally {
    await threads?.close();
  }
}
