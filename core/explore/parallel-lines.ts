import type { PointSummary } from '../api/points';
import type { Range } from './axis';
import type { Encoding } from './encoding';
import { type Colour, categoryColour, FAINT, INK } from './palette';
import { type Dimension, distinctSegments } from './parallel';
import type { Plot } from './plot';
import { isFeasible, type Study } from './study';

/** Lines of one look, as the segments in each gap between two axes. */
export interface LineBundle {
  colour: Colour;
  opacity: number;
  width: number;
  gaps: Range[][];
}

/** Up to this many lines are drawn exactly; more are merged where they run close together. */
const EXACT_LINES = 200;
/** About one level for each pixel of an axis. */
const EXACT_LEVELS = 256;
/** The segments that one gap may have in a merged layer, shared among its colours. */
const MERGED_SEGMENTS = 1200;

/** The lines of `points`, bottom layer first: filtered out, then within the limits, on the front and selected. */
export function bundleLines(
  points: readonly PointSummary[],
  dimensions: readonly Dimension[],
  study: Study,
  colour: Encoding,
  selected: readonly string[],
): LineBundle[] {
  const [outside, chosen]: number[][] = [[], []];
  const [within, front]: number[][][] = [[], []];
  // The study's points are some of these, in the same order.
  let next = 0;
  points.forEach((summary, index) => {
    const standing = study.points[next] === summary ? study.standings[next++] : 'outside';
    if (summary.status !== 'done') return;
    if (selected.includes(summary.id)) chosen.push(index);
    if (!isFeasible(standing)) outside.push(index);
    else {
      const layer = standing === 'front' ? front : within;
      const slot = colour.indexOf(summary.point);
      layer[slot] ??= [];
      layer[slot].push(index);
    }
  });
  const bundles = (
    layer: number[][],
    colourOf: (slot: number) => Colour,
    opacity: number,
    width: number,
  ): LineBundle[] => {
    const crowded = layer.reduce((count, indices) => count + indices.length, 0) > EXACT_LINES;
    const levels = crowded
      ? Math.floor(Math.sqrt(MERGED_SEGMENTS / Object.keys(layer).length))
      : EXACT_LEVELS;
    return layer.flatMap((indices, slot) => ({
      colour: colourOf(slot),
      opacity: crowded ? opacity / 2 : opacity,
      width: crowded ? 1 : width,
      gaps: dimensions
        .slice(1)
        .map((right, gap) => distinctSegments(indices, dimensions[gap], right, levels)),
    }));
  };
  return [
    ...bundles([outside], () => FAINT, 0.6, 1),
    ...bundles(within, categoryColour, 0.4, 1),
    ...bundles(front, categoryColour, 0.95, 1.5),
    ...bundles([chosen], () => INK, 1, 2.2),
  ];
}

/** The same picture as a plot of segments, for pgfplots. */
export function parallelAsPlot(dimensions: readonly Dimension[], bundles: readonly LineBundle[]): Plot {
  const lines = bundles.flatMap(({ colour, opacity, gaps }) =>
    gaps.flatMap((segments, x) =>
      segments.map(([from, to]) => ({
        colour,
        opacity,
        line: 'solid' as const,
        points: [
          { x, y: from },
          { x: x + 1, y: to },
        ],
      })),
    ),
  );
  const marks = dimensions.flatMap(({ ticks }, x) =>
    ticks.map(({ share, label }) => ({ x, y: share, label })),
  );
  return {
    x: {
      label: '',
      scale: 'linear',
      domain: [-0.2, dimensions.length - 0.3],
      ticks: dimensions.map(({ title, unit }, value) => ({
        value,
        label: unit ? `${title} (${unit})` : title,
      })),
    },
    y: { label: '', scale: 'linear', domain: [-0.03, 1.03], ticks: [] },
    series: [...lines, { colour: INK, shape: 'cross', size: 2, points: marks }],
  };
}
