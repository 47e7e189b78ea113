import type { LinearCode } from '#core/codes/linear-code';
import { RUN_DEFAULTS } from '#core/error-rate/run-spec';
import type { DecoderSorter, DesignPoint } from '#core/point-fields';
import type { FlowContext } from '../context';
import { type ErrorRateEngine, withEngine } from './engine';

/** The parameters that decide which words a decoder gives. */
export type DecodingSettings = Pick<DesignPoint, 'n' | 'qMax' | 'schedule' | 'qLut' | 'b'> & {
  sorter: DecoderSorter;
};

/** The budget that buys about this many biased frames of the point's decoder. */
export function secondsFor(frames: number, { n, qMax }: DecodingSettings, code: LinearCode): number {
  return frames * 1e-9 * (1000 + 100 * n + Math.min(qMax, 2 ** (code.n - code.k), 24_000));
}

/** Lends `work` the engine for the point's decoder. Only what changes the decoded words is in its cache keys. */
export function withPointEngine<T>(
  { n, qMax, schedule, qLut, b, sorter }: DecodingSettings,
  code: LinearCode,
  context: FlowContext,
  work: (engine: ErrorRateEngine) => Promise<T>,
): Promise<T> {
  // For a small decoder, a second thread costs more to start than it saves.
  const cores = n <= 32 ? 1 : context.cores;
  return withEngine(
    { ...RUN_DEFAULTS, n, qMax, schedule, qLut, b, sorter },
    code,
    { ...context, cores },
    work,
  );
}
