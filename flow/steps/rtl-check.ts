import { describeCoverage } from '#core/coverage';
import { patternStageCount } from '#core/point-fields';
import { compareOutputs, readOutputs } from '../simulation/compare';
import { framesOf } from '../simulation/cycles';
import { observePace } from '../simulation/observed-pace';
import { runSimulator } from '../simulation/verilator';
import { traceOf } from '../simulation/waveform';
import { defineStep } from './step';

/** Runs the test bench on the RTL, and compares every frame with the reference model. */
export const rtlCheckStep = defineStep({
  product: 'rtlCheck',
  inputs: ['hardware', 'design', 'pace', 'code', 'simulator', 'vectors', 'stimulus'],
  sources: [import.meta.url],
  async run({ hardware, design, code, vectors, stimulus: { cycles, coverage }, simulator }, context) {
    const outputs = readOutputs(await runSimulator(simulator, vectors, context));
    const { frames, mismatches: wrong } = compareOutputs(hardware, cycles, outputs);
    const { pace, mismatches: untimely } = observePace(hardware, cycles, outputs);
    // A wrong answer usually comes at the wrong time too, and counts once.
    const mismatches = wrong.length > 0 ? wrong : untimely;
    context.log(`RTL: ${frames} frames, ${mismatches.length} mismatches`);
    const endings = new Array<number>(patternStageCount(hardware) + 2).fill(0);
    for (const [i, { stage }] of framesOf(cycles).entries()) if (!outputs.dropped.has(i)) endings[stage]++;
    const note = [
      `Noisy and directed frames of ${code.name}, then directed frames of a random code that fills H.`,
      outputs.dropped.size > 0 && `Resets in mid-frame dropped ${outputs.dropped.size} more.`,
      describeCoverage(coverage),
      design.simulationNote,
    ];
    return {
      verification: {
        frames,
        mismatches: mismatches.length,
        note: note.filter(Boolean).join(' '),
        endedInStage: endings.slice(0, -1),
        abandoned: endings[endings.length - 1],
        coverage,
        firstMismatch: mismatches[0] ?? null,
      },
      pace,
      trace: traceOf(hardware, cycles, outputs),
    };
  },
});
