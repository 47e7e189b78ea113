import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import { evaluatePoint } from '#flow/evaluate';
import { throughOutage } from '#server/connections';
import { loadCode } from '#server/queries/codes';
import type { Outcome } from '#server/queries/job-attempts';
import { beginPoint, recordStep, storeEvaluation } from '#server/queries/point-results';
import { getTechnology } from '#server/queries/technologies';
import type { JobContext } from '../processor';

export async function run(context: JobContext): Promise<Outcome> {
  const { job } = context;
  const order = await throughOutage(async () => {
    const { point, synthesisOnly } = await beginPoint(job.id);
    const library =
      point.technology === BUILTIN_TECHNOLOGY ? undefined : (await getTechnology(point.technology)).library;
    return { point, synthesisOnly, library, code: await loadCode(point.code) };
  }, context.signal);
  const evaluation = await evaluatePoint(order, {
    ...context,
    onStep(step) {
      const startedAt = new Date();
      context.inOrder(() => recordStep(job, step, startedAt));
    },
  });
  const { frames, mismatches } = evaluation.verification;
  return {
    status: mismatches > 0 ? 'failed' : 'done',
    error:
      mismatches > 0
        ? `The RTL disagrees with the reference decoder on ${mismatches} of ${frames} frames.`
        : undefined,
    store: async (tx) => {
      const stillSynthesisOnly = await storeEvaluation(tx, job.id, evaluation);
      return order.synthesisOnly && !stillSynthesisOnly ? 'queued' : undefined;
    },
  };
}
