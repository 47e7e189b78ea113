// The charts of designs on an FPGA.
import { BLOCK_LABELS, BLOCKS } from '../blocks';
import type { PlacedPart, Placement, Utilisation } from '../fpga/report';
import { blockBars, stackedBlocks } from './block-plots';
import { type Colour, categoryColour, GREY } from './palette';
import type { BarPlot } from './plot';

export function lutsByBlock({ byBlock }: Utilisation): BarPlot {
  return blockBars('LUTs', 'LUTs', (block) => byBlock[block].lutCount);
}

/** A bar for each design, stacked by block; as `shares`, every bar is 100 % long. */
export function stackedLuts(
  designs: readonly { name: string; fpga: Utilisation }[],
  shares = false,
): BarPlot {
  return stackedBlocks(
    shares ? 'Share of the LUTs (%)' : 'LUTs',
    designs.map(({ name, fpga: { byBlock, total } }) => ({
      name,
      amountOf: (block) => byBlock[block].lutCount / (shares ? total.lutCount / 100 : 1),
    })),
  );
}

/** The HX8K has 32 by 32 tiles, numbered from 1 at the lower left. Two columns are block RAMs, each two tiles high. */
export const DIE_TILES = 32;
const RAM_COLUMNS = [8, 25];
/** Between tiles, as a share of one. */
const GAP = 0.12;

/** In tiles, from the upper left. */
function box(x: number, y: number, width: number, height: number): string {
  return `M${x.toFixed(2)} ${y.toFixed(2)}h${width.toFixed(2)}v${height.toFixed(2)}h${(-width).toFixed(2)}z`;
}

function tileBox(x: number, y: number, tiles: number): string {
  return box(x - 1, DIE_TILES + 1 - y - tiles, 1 - GAP, tiles - GAP);
}

/** A tile's eight logic cells are drawn two wide and four high. */
function cellBox([x, y, slot]: readonly number[]): string {
  const [width, height] = [(1 - GAP) / 2, (1 - GAP) / 4];
  return box(x - 1 + (slot % 2) * width, DIE_TILES - y + (3 - (slot >> 1)) * height, width, height);
}

/** An SVG path of every tile, used or not. */
export function diePath(): string {
  const numbers = Array.from({ length: DIE_TILES }, (_, i) => i + 1);
  const column = (x: number): string[] =>
    RAM_COLUMNS.includes(x)
      ? numbers.filter((y) => y % 2 === 1).map((y) => tileBox(x, y, 2))
      : numbers.map((y) => tileBox(x, y, 1));
  return numbers.flatMap(column).join('');
}

/** An SVG path for each part that has cells. The blocks have the colours that they have in every chart. */
export function placementPaths(placement: Placement): { name: string; colour: Colour; path: string }[] {
  const parts: [PlacedPart, string, Colour][] = [
    ...BLOCKS.map((block, index): [PlacedPart, string, Colour] => [
      block,
      BLOCK_LABELS[block],
      categoryColour(index),
    ]),
    ['harness', 'Harness, not counted', GREY],
  ];
  return parts.flatMap(([part, name, colour]) => {
    const cells = placement[part];
    if (!cells) return [];
    return {
      name,
      colour,
      path: [...cells.logic.map(cellBox), ...cells.ram.map(([x, y]) => tileBox(x, y, 2))].join(''),
    };
  });
}
