import type { Block } from '#core/blocks';

/** The block of whatever no instance name claims. */
export const TOP_BLOCK: Block = 'pipelineRegisters';

/** An instance with one of these names belongs to that block, with all in it that no other name claims. */
const BLOCK_BY_INSTANCE: ReadonlyMap<string, Block> = new Map([
  ['u_sorter', 'sorter'],
  ['u_permute', 'permutation'],
  ['u_unpermute', 'permutation'],
  ['u_h_memory', 'hMemory'],
  ['u_pattern_address', 'patternMemories'],
  ['u_lanes', 'patternMemories'],
  ['u_pattern', 'patternMemories'],
  ['u_lane', 'syndromeLogic'],
  ['u_syndrome', 'syndromeLogic'],
  ['u_single', 'syndromeLogic'],
  ['u_table', 'syndromeLogic'],
  ['u_select', 'selectors'],
  ['u_priority', 'selectors'],
  ['u_flips', 'selectors'],
  ['u_rom', 'patternMemories'],
]);

/** An instance's own name, without the generate blocks around it. */
export function localName(instance: string): string {
  return instance.slice(instance.lastIndexOf('.') + 1);
}

export function blockOfInstance(instance: string): Block | undefined {
  return BLOCK_BY_INSTANCE.get(localName(instance).replace(/^u_rom_\d+$/, 'u_rom'));
}
