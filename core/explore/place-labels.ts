import { splitNotation } from './notation';
import type { Placed, PlotLayout } from './plot-layout';

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

interface PlacedLabel {
  mark: Placed;
  box: Box;
  /** Where a line from the mark meets a label that had to stand off from it. */
  leader?: { x: number; y: number };
}

const LINE_PX = 13;
/** Among more marks than this, labels keep clear only of the labelled ones. */
const FEW_MARKS = 300;

/** Sides of the mark to try, best first. A front's staircase and a span of latency run level with their marks. */
const SIDES = [
  [1, -1],
  [-1, 1],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, 1],
  [-1, -1],
];
const DISTANCES_PX = [8, 20, 34];

/** An estimate, on the wide side, for the labels' font. */
function textWidthPx(label: string): number {
  const widthOf = (text: string): number => 5.6 * text.length + 2.6 * text.replace(/[^A-Z]/g, '').length;
  return splitNotation(label).reduce(
    (sum, { text, subscript = '' }) => sum + widthOf(text) + 0.78 * widthOf(subscript),
    2,
  );
}

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.left + a.width, b.left + b.width) - Math.max(a.left, b.left);
  const down = Math.min(a.top + a.height, b.top + b.height) - Math.max(a.top, b.top);
  return Math.max(0, across) * Math.max(0, down);
}

function gapPx({ left, top, width, height }: Box, { x, y }: Placed): number {
  return Math.hypot(Math.max(left - x, 0, x - left - width), Math.max(top - y, 0, y - top - height));
}

/** Puts each label where it covers least of the marks and of the labels before it. */
export function placeLabels({ placed, area }: PlotLayout): PlacedLabel[] {
  const labelled = placed.flatMap((marks) => marks.filter(({ point }) => point.label));
  const all =
    placed.reduce((count, marks) => count + marks.length, 0) <= FEW_MARKS ? placed.flat() : labelled;
  const taken: Box[] = all.map(({ x, y }) => ({ left: x - 5, top: y - 5, width: 10, height: 10 }));
  return labelled.map((mark) => {
    const width = textWidthPx(mark.point.label as string);
    const choices = DISTANCES_PX.flatMap((distance, ring) =>
      SIDES.map(([across, down]) => {
        const reach = across && down ? 0.7 * distance : distance;
        const left = mark.x + across * (reach + width / 2) - width / 2;
        const top = mark.y + down * (reach + LINE_PX / 2) - LINE_PX / 2;
        const box = { left, top, width, height: LINE_PX };
        const outside = width * LINE_PX - overlap(box, area);
        // A label without a leader is read as that of the nearest mark.
        const misleads = ring === 0 && labelled.some((other) => gapPx(box, other) < gapPx(box, mark) - 0.5);
        return {
          box,
          far: ring > 0,
          cost: taken.reduce(
            (sum, other) => sum + overlap(box, other),
            2 * outside + ring + (misleads ? DISTANCES_PX.length : 0),
          ),
        };
      }),
    );
    const { box, far } = choices.reduce((best, choice) => (choice.cost < best.cost - 0.01 ? choice : best));
    taken.push(box);
    const x = Math.min(box.left + box.width, Math.max(box.left, mark.x));
    const y = Math.min(box.top + box.height, Math.max(box.top, mark.y));
    return { mark, box, leader: far ? { x, y } : undefined };
  });
}
