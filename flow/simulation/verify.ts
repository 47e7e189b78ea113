import type { LinearCode } from '#core/codes/linear-code';
import { patternStageCount } from '#core/design-point';
import type { Verification } from '#core/evaluation';
import type { FlowContext } from '../context';
import type { Netlist } from '../netlist/netlist';
import { PERIOD } from '../netlist/simulate';
import type { Files } from '../scratch';
import { type Comparison, compareOutputs, type Output, observedPace, readOutputs } from './compare';
import { type Decoder, FrameSource, fullSizeCode } from './frame-source';
import { GateLevelBench } from './gate-level';
import { buildStimulus, type Cycle, framesOf, vectorFiles } from './stimulus';
import { runSimulator } from './verilator';

export interface Simulation {
  verification: Verification;
  pace: ReturnType<typeof observedPace>;
  /** Null when Verilator did not run. */
  outputs: Map<number, Output> | null;
  stimulus: Cycle[];
  vectors: Files;
}

export interface Hardware extends Decoder {
  netlist: Netlist;
}

const LOOP_FORM_NOTE =
  "Verilator ran the pattern lanes' loop body, which the tests prove equivalent at small sizes to the instances that were synthesized. ";

/** Vectors for the bundle, and a verdict of "not simulated" for this reason. */
export function skipSimulation(decoder: Decoder, code: LinearCode, note: string): Simulation {
  const stimulus = buildStimulus(decoder, code);
  const verification = {
    frames: 0,
    mismatches: 0,
    note,
    endedInStage: [],
    abandoned: 0,
    firstMismatch: null,
  };
  return { verification, pace: null, outputs: null, stimulus, vectors: vectorFiles(decoder, code, stimulus) };
}

/** Counts another comparison's mismatches against the point. */
export function withMismatches(verification: Verification, { mismatches }: Comparison): Verification {
  return {
    ...verification,
    mismatches: verification.mismatches + mismatches.length,
    firstMismatch: verification.firstMismatch ?? mismatches[0] ?? null,
  };
}

/** Compares the RTL, under Verilator, and then the mapped netlist with the reference model. */
export async function verify(
  hardware: Hardware,
  code: LinearCode,
  simulator: Uint8Array,
  context: FlowContext,
): Promise<Simulation> {
  const { point, netlist } = hardware;
  const stimulus = buildStimulus(hardware, code);
  const vectors = vectorFiles(hardware, code, stimulus);
  const outputs = readOutputs(await runSimulator(simulator, vectors, context));
  const rtl = compareOutputs(point, stimulus, outputs);
  context.log(`RTL: ${rtl.frames} frames, ${rtl.mismatches.length} mismatches`);

  const bench = new GateLevelBench(
    netlist,
    new FrameSource(hardware, fullSizeCode(point), 3),
    context.signal,
  );
  await bench.play(bench.source.spread(PERIOD, 0));
  context.log(`Mapped netlist: ${PERIOD} frames, ${bench.comparison.mismatches.length} mismatches`);

  const endings = new Array<number>(patternStageCount(point) + 2).fill(0);
  for (const { stage } of framesOf(stimulus)) endings[stage]++;
  const unreached = endings.filter((count) => count === 0).length;
  const note =
    `Noisy and directed frames of ${code.name}, then directed frames of a random code that fills H. ` +
    (point.architecture === 'programmable' ? LOOP_FORM_NOTE : '') +
    `The mapped netlist was also compared, on ${PERIOD} directed frames and on those that measure its power.` +
    (unreached > 0
      ? ` No frame reached ${unreached} of the ${endings.length} endings, because earlier patterns matched first.`
      : '');
  const tally = {
    frames: rtl.frames,
    mismatches: 0,
    note,
    endedInStage: endings.slice(0, -1),
    abandoned: endings[endings.length - 1],
    firstMismatch: null,
  };
  return {
    verification: [rtl, bench.comparison].reduce<Verification>(withMismatches, tally),
    pace: observedPace(stimulus, outputs),
    outputs,
    stimulus,
    vectors,
  };
}
