import { BLOCKS, type Block } from '#core/blocks';
import type { TimingReport } from '#core/evaluation';

/** Consecutive cells of a path that lie in one instance. */
export interface PathStep {
  /** Relative to the module that holds the path; empty for that module itself. */
  instance: string;
  /** Undefined for the block of that module. */
  block: Block | undefined;
  delayPs: number;
  cellCount: number;
  /** Set where the path ends at a clock gate: the part of `delayPs` by which its clock comes early. */
  leadPs?: number;
}

/** The steps as the parent of an instance sees them. */
export function seenFromParent(
  steps: readonly PathStep[],
  name: string,
  block: Block | undefined,
): PathStep[] {
  return steps.map((step) => ({
    ...step,
    instance: step.instance ? `${name}.${step.instance}` : name,
    block: step.block ?? block,
  }));
}

export function joinSteps(steps: readonly PathStep[]): PathStep[] {
  const joined: PathStep[] = [];
  for (const step of steps) {
    const last = joined.at(-1);
    if (last && last.instance === step.instance && last.block === step.block) {
      last.delayPs += step.delayPs;
      last.cellCount += step.cellCount;
      last.leadPs = step.leadPs;
    } else {
      joined.push({ ...step });
    }
  }
  return joined;
}

/** The block with the most delay. Every path has buffers and registers, so those count only if nothing else is on it. */
export function criticalBlock(path: readonly { block: Block; delayNs: number }[]): Block {
  const delayIn = (block: Block): number =>
    path.reduce((sum, step) => sum + (step.block === block ? step.delayNs : 0), 0);
  const logic = BLOCKS.filter(
    (block) => block !== 'buffers' && block !== 'pipelineRegisters' && delayIn(block) > 0,
  );
  return logic.sort((a, b) => delayIn(b) - delayIn(a))[0] ?? 'pipelineRegisters';
}

export function timingReport(steps: readonly PathStep[], topBlock: Block): TimingReport {
  const path = steps.map(({ instance, block, delayPs, cellCount }) => ({
    instance: instance || '(top)',
    block: block ?? topBlock,
    delayNs: delayPs / 1000,
    cellCount,
  }));
  const leadPs = steps.at(-1)?.leadPs;
  return {
    periodNs: path.reduce((sum, step) => sum + step.delayNs, 0),
    criticalBlock: criticalBlock(path),
    path,
    ...(leadPs && { clockGateLeadNs: leadPs / 1000 }),
  };
}
