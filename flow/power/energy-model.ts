import { type Block, perBlock } from '#core/blocks';
import { operatingSnrDb, patternStageCount } from '#core/design-point';
import { PERIOD } from '../netlist/simulate';
import type { Case, FrameSource } from '../simulation/frame-source';
import type { GateLevelBench } from '../simulation/gate-level';
import { mean } from '../technology/table';

type Energies = Record<Block, number>;

/** Switching energy a cycle in fJ, by block, measured on the mapped netlist for three mixes of frames. */
export interface EnergyModel {
  /** Every hard decision is a codeword. */
  clean: Energies;
  /** Half are; the rest end in stage 1. */
  half: Energies;
  /** Every frame ends in stage 1. */
  firstStage: Energies;
  /** What each further stage adds for a frame that reaches it. */
  laterStage: Energies;
}

/** Gate evaluations to spend on each mix. A small design gets more frames, as fewer nets average out its noise. */
const BUDGET = 3e7;
const MAX_PERIODS = 16;
const MAX_DRAWS = 4000;

/** Channel frames that end in stage 0 and in stage 1. Directed frames fill in for an ending that is too rare. */
function channelFrames(source: FrameSource, count: number): Case[][] {
  const { point } = source.decoder;
  const byStage: Case[][] = [[], []];
  const unfilled = (): boolean => byStage.some(({ length }) => length < count);
  for (let draw = 0, deep = 0; draw < MAX_DRAWS && deep < MAX_DRAWS / 10 && unfilled(); draw++) {
    const drawn = source.noisy(operatingSnrDb(point));
    if (drawn.stage > 1) deep++;
    else byStage[drawn.stage].push(drawn);
  }
  return byStage.map((frames, stage) =>
    Array.from({ length: count }, (_, i) => frames[i] ?? source.aimedAt(stage)),
  );
}

export async function measureEnergies(bench: GateLevelBench, cellCount: number): Promise<EnergyModel> {
  const { source } = bench;
  const stages = patternStageCount(source.decoder.point);
  const framesFor = (cells: number): number => PERIOD * Math.min(MAX_PERIODS, Math.ceil(BUDGET / cells));
  const [cleanFrames, firstFrames] = channelFrames(source, framesFor(cellCount / stages));
  // Two and two gives each pair of neighbours the frequency that it has in a random half-and-half mix.
  const halfFrames = cleanFrames.map((frame, i) => (i & 2 ? firstFrames[i] : frame));
  const deepFrames = source.spread(framesFor(cellCount), 1);
  const clean = await bench.play(cleanFrames);
  const half = await bench.play(halfFrames);
  const firstStage = await bench.play(firstFrames);
  const deep = await bench.play(deepFrames);
  const laterStages = mean(deepFrames.map(({ stage }) => Math.max(0, Math.min(stage, stages) - 1)));
  const laterStage = perBlock((block) =>
    laterStages > 0 ? Math.max(0, deep[block] - firstStage[block]) / laterStages : 0,
  );
  return { clean, half, firstStage, laterStage };
}

/**
 * The energy a cycle when each pattern stage works on this share of frames. A transition depends on two
 * neighbouring frames, so the energy is a quadratic in the first share, which the three mixes fix.
 */
export function switchingEnergyFj(model: EnergyModel, [p, ...later]: readonly number[]): Energies {
  const laterStages = later.reduce((sum, share) => sum + share, 0);
  return perBlock((block) => {
    const first =
      model.clean[block] * (1 - p) * (1 - 2 * p) +
      model.half[block] * 4 * p * (1 - p) +
      model.firstStage[block] * p * (2 * p - 1);
    return Math.max(0, first) + laterStages * model.laterStage[block];
  });
}
