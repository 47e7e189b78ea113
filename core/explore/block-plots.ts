// Bar charts of a quantity that is counted block by block, such as area or LUTs.
import { BLOCK_LABELS, BLOCKS, type Block } from '../blocks';
import { categoryColour } from './palette';
import type { BarPlot } from './plot';

type Amount = (block: Block) => number;

/** A bar for each block that has any of the quantity, the largest first. `label` is the axis's, and `name` the series'. */
export function blockBars(label: string, name: string, amountOf: Amount): BarPlot {
  const blocks = BLOCKS.filter((block) => amountOf(block) > 0).sort((a, b) => amountOf(b) - amountOf(a));
  return {
    label,
    categories: blocks.map((block) => BLOCK_LABELS[block]),
    series: [{ name, colour: categoryColour(0), values: blocks.map(amountOf) }],
  };
}

/** A bar for each design, stacked by block. A block keeps its colour where others are left out for being empty. */
export function stackedBlocks(
  label: string,
  designs: readonly { name: string; amountOf: Amount }[],
): BarPlot {
  const series = BLOCKS.map((block, index) => ({
    name: BLOCK_LABELS[block],
    colour: categoryColour(index),
    values: designs.map(({ amountOf }) => amountOf(block)),
  }));
  return {
    label,
    categories: designs.map(({ name }) => name),
    series: series.filter(({ values }) => values.some(Boolean)),
  };
}
