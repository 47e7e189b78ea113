import { execa } from 'execa';
import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import { parseDesignPoint } from '#core/design-point';
import type { FlowContext } from '#flow/context';
import { evaluatePoint } from '#flow/evaluate';
import { generateRtl } from '#flow/rtl/generate';
import { loadSchedule } from '#flow/schedule';
import { type Files, withScratch } from '#flow/scratch';

export async function designOf(input: Record<string, unknown>, context: FlowContext) {
  const point = parseDesignPoint(input);
  const patterns = await loadSchedule(point, context);
  return { point, patterns, ...generateRtl(point, patterns), code: builtinCode(point.code) as LinearCode };
}

export async function evaluated(input: Record<string, unknown>, context: FlowContext, job = {}) {
  const point = parseDesignPoint(input);
  const artifacts: Files = {};
  const steps: string[] = [];
  const evaluation = await evaluatePoint(
    { point, code: builtinCode(point.code) as LinearCode, ...job },
    {
      ...context,
      onStep: (step) => void steps.push(step),
      saveArtifact: async (name, text) => void Object.assign(artifacts, { [name]: text }),
    },
  );
  return { ...evaluation, artifacts, steps };
}

/** Runs commands one after another in a scratch folder, and gives all that they printed. Throws if one fails. */
export function runIn(files: Files, ...commands: string[][]) {
  return withScratch(files, async (cwd) => {
    let output = '';
    for (const [program, ...args] of commands) output += (await execa(program, args, { cwd, all: true })).all;
    return output;
  });
}
