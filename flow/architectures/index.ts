// The flow's registry of architectures. Code outside this folder asks an entry, and never compares a name.
import type { ArchitectureName } from '#core/architectures/names';
import type { Step } from '../steps/step';
import type { FlowArchitecture } from './architecture';
import type { BenchKind } from './gate-level/bench';
import { gateLevelSteps } from './gate-level/steps';
import * as programmable from './programmable/design';
import * as serial from './serial/design';
import { STEPPING_BENCH } from './stepping/bench';
import * as timeShared from './time-shared/design';
import { UNROLLED_BENCH } from './unrolled/bench';
import * as wired from './wired/design';

function entry(
  { generate, designStep }: Pick<FlowArchitecture, 'generate'> & { designStep: Step<'design'> },
  bench: BenchKind,
): FlowArchitecture {
  return { generate, steps: { design: designStep, ...gateLevelSteps(bench) } };
}

const ENTRIES: Record<ArchitectureName, FlowArchitecture> = {
  programmable: entry(programmable, UNROLLED_BENCH),
  wired: entry(wired, UNROLLED_BENCH),
  'time-shared': entry(timeShared, STEPPING_BENCH),
  serial: entry(serial, STEPPING_BENCH),
};

export function flowArchitectureOf({ architecture }: { architecture: ArchitectureName }): FlowArchitecture {
  return ENTRIES[architecture];
}
