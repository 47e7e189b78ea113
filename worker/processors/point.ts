import { describeDisagreement } from '#core/evaluation';
import { BUILTIN_TECHNOLOGIES } from '#core/parameters';
import { evaluatePoint } from '#flow/evaluate';
import { throughOutage } from '#server/connections';
import { installRouterFor } from '#server/install-router';
import { loadCode } from '#server/queries/codes';
import type { Outcome } from '#server/queries/job-attempts';
import {
  beginPoint,
  type PointOrder,
  recordStep,
  storeEvaluation,
  storeRerunError,
} from '#server/queries/point-results';
import { getTechnology } from '#server/queries/technologies';
import type { JobContext } from '../processor';

/**
 * How much a result says: 0 with only area and clock, 1 with power or error rate too, and 2 once it was
 * compared with the reference decoder in full or disagreed with it. A run never replaces a deeper result.
 */
function depthOf({ metrics, verification }: PointOrder['earlier']): number {
  if (verification && verification.frames + verification.mismatches > 0) return 2;
  return metrics.powerMw === null && metrics.requiredSnrDb === null ? 0 : 1;
}

export async function run(context: JobContext): Promise<Outcome> {
  const { job } = context;
  const order = await throughOutage(async () => {
    const { point, synthesisOnly, earlier } = await beginPoint(job.id);
    const library = BUILTIN_TECHNOLOGIES.includes(point.technology)
      ? undefined
      : (await getTechnology(point.technology)).library;
    return { point, synthesisOnly, earlier, library, code: await loadCode(point.code) };
  }, context.signal);
  installRouterFor(order.point, context.log);
  const evaluation = await evaluatePoint(order, {
    ...context,
    onStep(step) {
      const startedAt = new Date();
      context.inOrder(() => recordStep(job, step, startedAt));
    },
  });
  const { fpga, verification: found } = evaluation;
  const losesClock = fpga?.routing?.outcome === 'noRouter' && order.earlier.metrics.frequencyMhz !== null;
  const isLesser = depthOf(evaluation) < depthOf(order.earlier) || (losesClock && found.mismatches === 0);
  if (isLesser) context.log('This run found less than an earlier one, whose result is kept.');
  const { verification } = isLesser ? order.earlier : evaluation;
  const error = verification ? describeDisagreement(verification) : undefined;
  return {
    status: error ? 'failed' : 'done',
    error,
    keepsFiles: isLesser,
    store: async (tx) => {
      const stillSynthesisOnly = isLesser
        ? await storeRerunError(tx, job.id, losesClock ? fpga.note : found.note)
        : await storeEvaluation(tx, job.id, evaluation);
      return order.synthesisOnly && !stillSynthesisOnly ? 'queued' : undefined;
    },
  };
}
