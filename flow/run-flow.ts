// Takes a point through the steps of its target, and puts their products together.
import { sorterOf } from '#core/architectures/index';
import { patternStageCount, rowCount } from '#core/design-point';
import { type Evaluation, FLOW_VERSION, unusualOrigins, type Verification } from '#core/evaluation';
import { sorterCycles } from '#core/latency';
import { flowArchitectureOf } from './architectures/index';
import { bundleFiles } from './bundle/bundle';
import type { EvaluationContext, EvaluationJob } from './job';
import { reportFiles } from './reports/files';
import { withFileList } from './rtl/generate';
import { type Files, inFolder } from './scratch';
import { StepRunner } from './steps/runner';
import { settingsOf } from './steps/settings';
import type { ProductName, Products } from './steps/values';
import { flowDigest } from './targets/digest';
import { targetOf } from './targets/index';
import { type Depth, planAt, type Results } from './targets/target';
import type { ToolVersions } from './tool-versions';

/** `reason` says why the RTL is not simulated. */
function depthOf({ synthesisOnly }: EvaluationJob, tools: ToolVersions): { depth: Depth; reason: string } {
  if (synthesisOnly) return { depth: 'synthesisOnly', reason: 'Only synthesis was asked for.' };
  if (tools.verilator && tools.compiler) return { depth: 'full', reason: '' };
  return {
    depth: 'unsimulated',
    reason: `Not simulated. ${tools.shortfall ?? 'It needs Verilator, g++ and make.'}`,
  };
}

/** The simulation of the RTL, with the mismatches of the mapped netlist counted in. */
function verificationOf(
  { rtlCheck, netlistCheck, switching }: Partial<Products>,
  reason: string,
): Verification {
  const rtl = rtlCheck?.verification ?? {
    frames: 0,
    mismatches: 0,
    note: reason,
    endedInStage: [],
    abandoned: 0,
    firstMismatch: null,
  };
  const inNetlist = [...(netlistCheck?.mismatches ?? []), ...(switching?.mismatches ?? [])];
  return {
    ...rtl,
    mismatches: rtl.mismatches + inNetlist.length,
    note: rtlCheck && netlistCheck ? `${rtl.note} ${netlistCheck.note}` : rtl.note,
    firstMismatch: rtl.firstMismatch ?? inNetlist[0] ?? null,
  };
}

export async function runFlow(
  job: EvaluationJob,
  tools: ToolVersions,
  context: EvaluationContext,
): Promise<Evaluation> {
  const { point, code } = job;
  const target = targetOf(point);
  const { depth, reason } = depthOf(job, tools);
  const plan = planAt(target, depth);
  const settings = settingsOf(job, tools);
  const runner = new StepRunner(target.steps(flowArchitectureOf(point)), settings, context);
  const save = async (files: Files): Promise<void> => {
    for (const [name, text] of Object.entries(files)) await context.saveArtifact?.(name, text);
  };

  context.onStep('rtl');
  const digest = await flowDigest(target, point.architecture, depth);
  const design = await runner.get('design');
  await save(inFolder('rtl', withFileList(design)));
  if (reason) context.log(reason);

  const isSkipped = (name: ProductName): boolean =>
    target.plan.some((one) => one.product === name && !plan.includes(one));
  for (const lane of context.cores > 1 ? target.lanes : [])
    runner.startInOrder(lane.filter((name) => !isSkipped(name)));

  const products: Partial<Products> = {};
  for (const [i, { product, stage }] of plan.entries()) {
    if (stage !== plan[i - 1]?.stage) {
      if (verificationOf(products, reason).mismatches > 0) break;
      context.onStep(stage);
    }
    Object.assign(products, { [product]: await runner.get(product) });
  }

  const results: Results = { ...settings, ...products, design };
  const verification = verificationOf(products, reason);
  const { metrics, margins, technology, ...reports } = target.figures(results, point);
  const evaluation: Evaluation = {
    point,
    metrics,
    margins,
    origins: unusualOrigins(verification),
    verification,
    design: {
      rows: rowCount(point),
      patternStages: patternStageCount(point),
      ...(sorterOf(point) === 'insertion'
        ? { sorterCycles: point.n, sorter: 'insertion' }
        : { sorterCycles: sorterCycles(point), sorter: design.pruned ? 'pruned' : 'full' }),
      code: { id: code.id, name: code.name, n: code.n, k: code.k },
      ...technology,
    },
    ...reports,
    tools: {
      yosys: tools.yosys,
      ...(reports.timing && tools.router?.version && { nextpnr: tools.router.version }),
      ...(depth === 'full' && { verilator: tools.verilator ?? '', compiler: tools.compiler ?? '' }),
    },
    flowVersion: FLOW_VERSION,
    flowDigest: digest,
  };
  if (!context.saveArtifact) return evaluation;
  await save(reportFiles(evaluation, results.errorRate?.note));
  const [patterns, vectors] = await Promise.all([runner.get('patterns'), runner.get('vectors')]);
  const implementation = await target.implementation(evaluation, settings, runner);
  await save(bundleFiles(evaluation, { ...results, patterns, vectors }, implementation));
  return evaluation;
}
