import type { Shape } from '#core/explore/plot';

/** Corners as angle and distance, in turns and radii. */
function outline(corners: readonly [number, number][], radius: number): string {
  let [lastX, lastY] = [0, 0];
  const steps = corners.map(([turn, distance], index) => {
    const x = radius * distance * Math.sin(2 * Math.PI * turn);
    const y = -radius * distance * Math.cos(2 * Math.PI * turn);
    const step = `${index === 0 ? 'm' : 'l'}${(x - lastX).toFixed(2)} ${(y - lastY).toFixed(2)}`;
    [lastX, lastY] = [x, y];
    return step;
  });
  return `${steps.join('')}z`;
}

function corners(count: number, firstTurn: number, ...distances: number[]): [number, number][] {
  return Array.from({ length: count }, (_, index) => [
    firstTurn + index / count,
    distances[index % distances.length],
  ]);
}

/** Sized so that all look about as heavy as the circle. */
const POLYGONS: Record<Exclude<Shape, 'circle'>, [number, number][]> = {
  square: corners(4, 1 / 8, 1.25),
  triangle: corners(3, 0, 1.4),
  diamond: corners(4, 0, 1.3),
  pentagon: corners(5, 0, 1.15),
  wedge: corners(3, 1 / 2, 1.4),
  star: corners(10, 0, 1.55, 0.65),
  cross: [0, 0.25, 0.5, 0.75].flatMap((arm): [number, number][] => [
    [arm - 0.045, 1.3],
    [arm + 0.045, 1.3],
    [arm + 0.125, 0.5],
  ]),
};

/** Relative path commands that draw a mark around the current position. */
export function markPath(shape: Shape, radius: number): string {
  if (shape !== 'circle') return outline(POLYGONS[shape], radius);
  const arc = `a${radius} ${radius} 0 1 0`;
  return `m${-radius} 0${arc} ${2 * radius} 0${arc} ${-2 * radius} 0z`;
}
