import type { DesignPoint } from '#core/design-point';
import type { Evaluation, Step } from '#core/evaluation';
import { asJson, database, query, sql, type Transaction } from '../database';
import type { Attempt } from './job-attempts';

export interface PointOrder {
  point: DesignPoint;
  synthesisOnly: boolean;
}

/** What to evaluate. It clears the steps of any earlier attempt. */
export async function beginPoint(id: string): Promise<PointOrder> {
  const { parameters, synthesisOnly } = await database().point.update({
    where: { id },
    data: { step: null, steps: [] },
    select: { parameters: true, synthesisOnly: true },
  });
  return { point: parameters as unknown as DesignPoint, synthesisOnly };
}

export async function recordStep({ id, attempt }: Attempt, step: Step, startedAt: Date): Promise<void> {
  await query(sql`
    UPDATE points SET step = ${step}, steps = steps || ${JSON.stringify([{ step, startedAt }])}::jsonb
    WHERE id = ${id} AND EXISTS (SELECT FROM jobs WHERE id = ${id} AND attempt = ${attempt} AND status = 'running')`);
}

/** Returns whether synthesis alone is still all that is asked for. */
export async function storeEvaluation(tx: Transaction, id: string, evaluation: Evaluation): Promise<boolean> {
  const { metrics, verification, flowVersion } = evaluation;
  const { frames, mismatches } = verification;
  const stored = await tx.point.update({
    where: { id },
    data: {
      metrics,
      frames,
      mismatches,
      flowVersion,
      evaluation: asJson(evaluation),
      ...(mismatches > 0 && { step: 'simulation' }),
    },
    select: { synthesisOnly: true },
  });
  return stored.synthesisOnly;
}
