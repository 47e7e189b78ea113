import type { CellLibrary } from '#core/cell-library';
import type { LinearCode } from '#core/codes/linear-code';
import type { DesignPoint } from '#core/design-point';
import type { Step } from '#core/evaluation';
import type { FlowContext } from './context';

export interface EvaluationJob {
  point: DesignPoint;
  code: LinearCode;
  /** Left out for the built-in cells and for an FPGA. */
  library?: CellLibrary;
  /** Stop after area and clock. Default: false. */
  synthesisOnly?: boolean;
}

export interface EvaluationContext extends FlowContext {
  onStep(step: Step): void;
  /**
   * Keeps a file of the point's bundle. Each is saved as soon as it exists, so a failed point keeps its RTL.
   * Without this, no files are made.
   */
  saveArtifact?(name: string, text: string): Promise<void>;
}
