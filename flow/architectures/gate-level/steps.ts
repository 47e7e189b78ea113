import type { Steps } from '../../steps/step';
import type { BenchKind } from './bench';
import { netlistCheckStep } from './netlist-check';
import { switchingStep, usualSwitchingStep } from './switching';

/** The steps that drive the mapped netlist. */
export function gateLevelSteps(kind: BenchKind): Steps<'netlistCheck' | 'usualSwitching' | 'switching'> {
  return {
    netlistCheck: netlistCheckStep(kind),
    usualSwitching: usualSwitchingStep(kind),
    switching: switchingStep(kind),
  };
}
