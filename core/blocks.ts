/** The parts that area, power and the critical path are attributed to. */
export const BLOCK_LABELS = {
  sorter: 'Sorter',
  permutation: 'Permutation',
  hMemory: 'H memory',
  patternMemories: 'Pattern memories',
  syndromeLogic: 'Syndrome logic',
  selectors: 'Selectors',
  pipelineRegisters: 'Pipeline registers',
  buffers: 'Buffers',
} as const;

export type Block = keyof typeof BLOCK_LABELS;

export const BLOCKS = Object.keys(BLOCK_LABELS) as Block[];

export function perBlock<T>(make: (block: Block) => T): Record<Block, T> {
  return Object.fromEntries(BLOCKS.map((block) => [block, make(block)])) as Record<Block, T>;
}
