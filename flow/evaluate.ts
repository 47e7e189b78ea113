import type { Evaluation } from '#core/evaluation';
import { fpgaOf } from '#core/fpga/families';
import { cached, cacheKey, storedValue } from './cached';
import type { EvaluationContext, EvaluationJob } from './job';
import { sourceDigest } from './source-digest';
import { toolVersions } from './tool-versions';

export type { EvaluationContext, EvaluationJob };

/**
 * Generates, synthesizes, times and simulates a point. A mismatch is part of the result; a tool that
 * fails throws a ToolError.
 */
export async function evaluatePoint(job: EvaluationJob, context: EvaluationContext): Promise<Evaluation> {
  const tools = await toolVersions({ routes: fpgaOf(job.point)?.routed });
  const run = async (): Promise<Evaluation> => {
    // Loaded only when needed, which halves the time of a repeated point.
    const { runFlow } = await import('./run-flow');
    // A step that fails must not leave another's tools running.
    const ended = new AbortController();
    const signal = AbortSignal.any([context.signal, ended.signal]);
    return runFlow(job, tools, { ...context, signal }).finally(() => ended.abort());
  };
  // The files are put together from the steps' products, each of which is cached by itself.
  if (context.saveArtifact) return run();
  const key = cacheKey('evaluation', [
    job.point,
    job.code,
    job.library,
    !!job.synthesisOnly,
    tools,
    sourceDigest(),
  ]);
  const stored = await storedValue<Evaluation>(context, key);
  if (stored) context.log('The same inputs were evaluated before, so the result comes from the cache');
  return stored ?? cached(context, key, run);
}
