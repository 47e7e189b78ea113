import type { Evaluation, Step as Stage } from '#core/evaluation';
import type { DesignPoint } from '#core/parameters';
import type { FlowArchitecture } from '../architectures/architecture';
import type { Implementation } from '../bundle/implementation';
import type { StepList, StepRunner } from '../steps/runner';
import type { ProductName, Products, Settings } from '../steps/values';

/** How far an evaluation goes: as far as the user asks and the machine's tools allow. */
export const DEPTHS = ['synthesisOnly', 'unsimulated', 'full'] as const;
export type Depth = (typeof DEPTHS)[number];

/** What an evaluation has made. It stops early at a mismatch. */
export type Results = Settings & Partial<Products> & Pick<Products, 'design'>;

export type TargetFigures = Pick<
  Evaluation,
  'metrics' | 'margins' | 'area' | 'timing' | 'power' | 'pace' | 'blerCurve' | 'fpga'
> & { technology: Pick<Evaluation['design'], 'technologyName' | 'gatingNote'> };

/** What a design is built on: a list of steps, and the figures and files that they give. */
export interface Target {
  /** Every step that it may need, the architecture's own included. */
  steps(architecture: FlowArchitecture): StepList;
  /** The products that its figures come from, in order, each with the stage that users see and the least depth. */
  plan: readonly { product: ProductName; stage: Stage; from: Depth }[];
  /** With several cores, these runs of products are made side by side, each in its order. */
  lanes: readonly (readonly ProductName[])[];
  /** The URLs of the modules that turn products into metrics. */
  sources: readonly string[];
  figures(results: Results, point: DesignPoint): TargetFigures;
  /** Its part of the bundle. */
  implementation(evaluation: Evaluation, settings: Settings, runner: StepRunner): Promise<Implementation>;
}

export function planAt({ plan }: Target, depth: Depth): Target['plan'] {
  return plan.filter(({ from }) => DEPTHS.indexOf(from) <= DEPTHS.indexOf(depth));
}
