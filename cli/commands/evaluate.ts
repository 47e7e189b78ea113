import type { Command } from 'commander';
import { caveatsAmong } from '#core/architectures/index';
import { describeCoverage } from '#core/coverage';
import { pointKey } from '#core/design-point';
import { describeDisagreement, type Evaluation, STEP_LABELS } from '#core/evaluation';
import { evaluatePoint } from '#flow/evaluate';
import { writeFiles } from '#flow/scratch';
import { installRouterFor } from '#server/install-router';
import { remarkKeys } from '../load-code';
import { localContext } from '../local-context';
import { makeOutputFolder } from '../output-folder';
import { addPointFlags, type PointFlags, readPointFlags } from '../point-flags';

type EvaluateFlags = PointFlags & { json?: boolean; out?: string; synthesisOnly?: boolean };

async function summary(evaluation: Evaluation): Promise<string> {
  const { describeMismatch, metricTable } = await import('#flow/reports/files');
  const { point, verification } = evaluation;
  const { frames, mismatches, note, coverage, firstMismatch } = verification;
  return [
    pointKey(point),
    metricTable(evaluation),
    ...(evaluation.fpga ? [evaluation.fpga.note] : []),
    frames > 0 ? `${frames} frames simulated, ${mismatches} mismatches.` : `Unverified. ${note}`,
    ...(coverage ? [describeCoverage(coverage)] : []),
    ...(firstMismatch ? [describeMismatch(firstMismatch)] : []),
    ...caveatsAmong([point.architecture]).map(({ text }) => text),
  ].join('\n\n');
}

export function register(program: Command): void {
  addPointFlags(program.command('evaluate').description('generate, synthesize and simulate one design point'))
    .option('--synthesis-only', 'stop after area and clock; the point stays unverified')
    .option('--out <folder>', "write the point's bundle: RTL, test bench, scripts and reports")
    .option('--json', 'print { point, metrics, verification } and the breakdowns')
    .action(async (flags: EvaluateFlags) => {
      const { out, json, synthesisOnly } = flags;
      const context = localContext();
      const job = await readPointFlags(flags, context);
      if (out !== undefined) await makeOutputFolder(out);
      installRouterFor(job.point, context.log);
      const start = performance.now();
      const evaluation = await evaluatePoint(
        { ...job, synthesisOnly },
        {
          ...context,
          log: (line) => context.log(`  ${line}`),
          onStep: (step) =>
            context.log(`${STEP_LABELS[step]} (at ${((performance.now() - start) / 1000).toFixed(1)} s)`),
          saveArtifact: out === undefined ? undefined : (name, text) => writeFiles(out, { [name]: text }),
        },
      );
      console.log(
        json ? JSON.stringify({ ...evaluation, ...remarkKeys(job.code) }) : await summary(evaluation),
      );
      const disagreement = describeDisagreement(evaluation.verification);
      if (disagreement) throw new Error(disagreement);
    });
}
