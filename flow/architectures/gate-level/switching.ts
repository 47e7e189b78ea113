// Measures the energy of a decoder on its mapped netlist, for the mixes of frames that power needs.
import { operatingSnrDb } from '#core/design-point';
import { mean } from '../../mean';
import { energyOf } from '../../power/energy';
import type { SwitchingModel } from '../../power/switching';
import { type Case, FrameSource, stepsOf } from '../../simulation/frame-source';
import { defineStep, type Step } from '../../steps/step';
import type { Values } from '../../steps/values';
import type { BenchKind, GateLevelBench } from './bench';

const MAX_DRAWS = 4000;

const INPUTS = ['hardware', 'patterns', 'design', 'pace', 'code', 'netlist', 'area'] as const;
type Inputs = Pick<Values, (typeof INPUTS)[number]>;

function benchAt(
  kind: BenchKind,
  snrDb: number,
  { hardware, patterns, design, code, netlist }: Inputs,
  signal: AbortSignal,
): GateLevelBench {
  const source = new FrameSource({ point: hardware, patterns, pruned: design.pruned }, code, 4, snrDb);
  return kind.create(netlist, design, source, signal);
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

async function playShallowMixes(
  bench: GateLevelBench,
  count: number,
): Promise<Pick<SwitchingModel, 'clean' | 'half' | 'firstStage'>> {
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

export function usualSwitchingStep(kind: BenchKind): Step<'usualSwitching'> {
  return defineStep({
    product: 'usualSwitching',
    inputs: INPUTS,
    sources: [import.meta.url, kind.url],
    async run(inputs, { signal }) {
      const { hardware, code, area } = inputs;
      const { cellCount } = area.total;
      const bench = benchAt(kind, operatingSnrDb({ code: code.id }), inputs, signal);
      const shallow = await playShallowMixes(bench, kind.frameCount(hardware, cellCount, false));
      const last = kind.lastStage(hardware, cellCount, 'energy');
      const deepFrames = bench.source.spread(kind.frameCount(hardware, cellCount, true), 1, last);
      const deep = await bench.play(deepFrames);
      const laterStages = mean(deepFrames.map((frame) => Math.max(0, stepsOf(frame, hardware) - 1)));
      const laterStage = energyOf((part, block) =>
        laterStages > 0 ? Math.max(0, deep[part][block] - shallow.firstStage[part][block]) / laterStages : 0,
      );
      return { ...shallow, laterStage, mismatches: bench.comparison.mismatches };
    },
  });
}

/** A later stage sees only sorted signs and H, whatever the SNR, so its energy is not measured again. */
export function switchingStep(kind: BenchKind): Step<'switching'> {
  return defineStep({
    product: 'switching',
    inputs: [...INPUTS, 'usualSwitching', 'operatingSnrDb'],
    sources: [import.meta.url, kind.url],
    async run(inputs, { signal }) {
      const { usualSwitching: usual, hardware, code, area } = inputs;
      if (inputs.operatingSnrDb === operatingSnrDb({ code: code.id })) return usual;
      const bench = benchAt(kind, inputs.operatingSnrDb, inputs, signal);
      const shallow = await playShallowMixes(bench, kind.frameCount(hardware, area.total.cellCount, false));
      return { ...usual, ...shallow, mismatches: [...usual.mismatches, ...bench.comparison.mismatches] };
    },
  });
}
