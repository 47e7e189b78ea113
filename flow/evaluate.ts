import type { CellLibrary } from '#core/cell-library';
import type { LinearCode } from '#core/codes/linear-code';
import type { DesignPoint } from '#core/design-point';
import type { Evaluation, Step } from '#core/evaluation';
import { cached, cacheKey } from './cached';
import type { FlowContext } from './context';
import { sourceDigest } from './source-digest';
import { toolVersions } from './tool-versions';

export interface EvaluationJob {
  point: DesignPoint;
  code: LinearCode;
  /** Left out for the built-in technology. */
  library?: CellLibrary;
  /** Stop after area and clock. Default: false. */
  synthesisOnly?: boolean;
}

export interface EvaluationContext extends FlowContext {
  onStep(step: Step): void;
  /** Keeps a file of the point's bundle. Each is saved as soon as it exists, so a failed point keeps its RTL. */
  saveArtifact(name: string, text: string): Promise<void>;
}

/**
 * Generates, synthesizes, times and simulates a point. A mismatch is part of the result; a tool that
 * fails throws a ToolError.
 */
export async function evaluatePoint(job: EvaluationJob, context: EvaluationContext): Promise<Evaluation> {
  const tools = await toolVersions();
  const key = cacheKey('evaluation', [
    job.point,
    job.code,
    job.library,
    !!job.synthesisOnly,
    tools,
    sourceDigest(),
  ]);
  let ranNow = false;
  const { evaluation, artifacts } = await cached(context, key, async () => {
    // Loaded only on a miss, which halves the time of a repeated point.
    const { runSteps } = await import('./steps');
    const kept: Record<string, string> = {};
    const saveArtifact = (name: string, text: string): Promise<void> => {
      kept[name] = text;
      return context.saveArtifact(name, text);
    };
    ranNow = true;
    // A step that fails must not leave another's tools running.
    const ended = new AbortController();
    const signal = AbortSignal.any([context.signal, ended.signal]);
    try {
      return {
        evaluation: await runSteps(job, tools, { ...context, signal, saveArtifact }),
        artifacts: kept,
      };
    } finally {
      ended.abort();
    }
  });
  if (!ranNow) {
    context.log('The same inputs were evaluated before, so the result comes from the cache');
    for (const [name, text] of Object.entries(artifacts)) await context.saveArtifact(name, text);
  }
  return evaluation;
}
