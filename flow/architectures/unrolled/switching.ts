// Measures the switching energy of a pipeline on its mapped netlist, for the mixes of frames that power needs.
import { operatingSnrDb, patternStageCount } from '#core/design-point';
import { mean } from '../../mean';
import { PERIOD } from '../../netlist/simulate';
import { energyOf } from '../../power/energy';
import type { SwitchingModel } from '../../power/switching';
import { type Case, FrameSource } from '../../simulation/frame-source';
import { defineStep } from '../../steps/step';
import type { Values } from '../../steps/values';
import { GateLevelBench } from './gate-level';

/** Gate evaluations to spend on each mix. A small design gets more frames, as fewer nets average out its noise. */
const BUDGET = 3e7;
const MAX_PERIODS = 16;
const MAX_DRAWS = 4000;

const INPUTS = ['hardware', 'patterns', 'design', 'pace', 'code', 'netlist', 'area'] as const;
type Inputs = Pick<Values, (typeof INPUTS)[number]>;

function framesFor(cellCount: number): number {
  return PERIOD * Math.min(MAX_PERIODS, Math.ceil(BUDGET / cellCount));
}

function benchAt(
  snrDb: number,
  { hardware, patterns, design, code, netlist }: Inputs,
  signal: AbortSignal,
): GateLevelBench {
  const source = new FrameSource({ point: hardware, patterns, pruned: design.pruned }, code, 4, snrDb);
  return new GateLevelBench(netlist, source, signal);
}

/** Channel frames that end in stage 0 and in stage 1. Directed frames fill in for an ending that is too rare. */
function channelFrames(source: FrameSource, count: number): Case[][] {
  const byStage: Case[][] = [[], []];
  const unfilled = (): boolean => byStage.some(({ length }) => length < count);
  for (let draw = 0, deep = 0; draw < MAX_DRAWS && deep < MAX_DRAWS / 10 && unfilled(); draw++) {
    const drawn = source.noisy(source.snrDb);
    if (drawn.stage > 1) deep++;
    else byStage[drawn.stage].push(drawn);
  }
  return byStage.map((frames, stage) =>
    Array.from({ length: count }, (_, i) => frames[i] ?? source.aimedAt(stage)),
  );
}

/** These leave the later stages idle, so they are quick. */
async function playShallowMixes(
  bench: GateLevelBench,
  { hardware, area }: Inputs,
): Promise<Pick<SwitchingModel, 'clean' | 'half' | 'firstStage'>> {
  const count = framesFor(area.total.cellCount / patternStageCount(hardware));
  const [cleanFrames, firstFrames] = channelFrames(bench.source, count);
  // Frames alternate two clean, two noisy, so that all four pairs of neighbours are equally common, as they
  // are in a random half-and-half mix.
  const halfFrames = cleanFrames.map((frame, i) => (i & 2 ? firstFrames[i] : frame));
  return {
    clean: await bench.play(cleanFrames),
    half: await bench.play(halfFrames),
    firstStage: await bench.play(firstFrames),
  };
}

export const usualSwitchingStep = defineStep({
  product: 'usualSwitching',
  inputs: INPUTS,
  sources: [import.meta.url],
  async run(inputs, { signal }) {
    const bench = benchAt(operatingSnrDb({ code: inputs.code.id }), inputs, signal);
    const shallow = await playShallowMixes(bench, inputs);
    const deepFrames = bench.source.spread(framesFor(inputs.area.total.cellCount), 1);
    const deep = await bench.play(deepFrames);
    const stages = patternStageCount(inputs.hardware);
    const laterStages = mean(deepFrames.map(({ stage }) => Math.max(0, Math.min(stage, stages) - 1)));
    const laterStage = energyOf((part, block) =>
      laterStages > 0 ? Math.max(0, deep[part][block] - shallow.firstStage[part][block]) / laterStages : 0,
    );
    return { ...shallow, laterStage, mismatches: bench.comparison.mismatches };
  },
});

/** A later stage sees only sorted signs and H, whatever the SNR, so its energy is not measured again. */
export const switchingStep = defineStep({
  product: 'switching',
  inputs: [...INPUTS, 'usualSwitching', 'operatingSnrDb'],
  sources: [import.meta.url],
  async run(inputs, { signal }) {
    const { usualSwitching: usual, code } = inputs;
    if (inputs.operatingSnrDb === operatingSnrDb({ code: code.id })) return usual;
    const bench = benchAt(inputs.operatingSnrDb, inputs, signal);
    const shallow = await playShallowMixes(bench, inputs);
    return { ...usual, ...shallow, mismatches: [...usual.mismatches, ...bench.comparison.mismatches] };
  },
});
