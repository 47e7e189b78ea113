import { type Block, perBlock } from '#core/blocks';

export type Energies = Record<Block, number>;

/** In fJ, by block. The clock's part is that of its buffers, its gates and the flip-flops' clock pins. */
export type Energy = Record<'switchingFj' | 'clockFj', Energies>;

export function noEnergy(): Energy {
  return energyOf(() => 0);
}

export function energyOf(figure: (part: keyof Energy, block: Block) => number): Energy {
  return {
    switchingFj: perBlock((block) => figure('switchingFj', block)),
    clockFj: perBlock((block) => figure('clockFj', block)),
  };
}
