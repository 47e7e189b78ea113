import type { Random } from '../random';

/** The probability that a standard normal value exceeds x, to about 13 digits however small it is. */
export function gaussianTail(x: number): number {
  if (x < 0) return 1 - gaussianTail(-x);
  const density = Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
  if (x < 2) {
    let sum = 0;
    for (let k = 1, term = x; k < 80; k += 2, term *= (x * x) / k) sum += term;
    return 0.5 - density * sum;
  }
  let fraction = x;
  for (let k = 200; k > 0; k--) fraction = x + k / fraction;
  return density / fraction;
}

/** A standard normal value on condition that it exceeds `floor`; above 0, by Robert's exponential rejection. */
export function gaussianAbove(floor: number, random: Random): number {
  const rate = (floor + Math.sqrt(floor * floor + 4)) / 2;
  for (;;) {
    const x = floor < 0 ? fastGaussian(random) : floor - Math.log(random.uniform()) / rate;
    if (floor < 0 ? x > floor : 2 * Math.log(random.uniform()) < -((x - rate) ** 2)) return x;
  }
}

// Marsaglia and Tsang's ziggurat: 128 layers of equal area under exp(-x^2 / 2), widest first.
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const bell = (x: number): number => Math.exp((-x * x) / 2);
const WIDTHS = new Float64Array(129);
WIDTHS.set([LAYER_AREA / bell(TAIL_START), TAIL_START]);
for (let i = 2; i < 128; i++)
  WIDTHS[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / WIDTHS[i - 1] + bell(WIDTHS[i - 1])));
const HEIGHTS = WIDTHS.map(bell);

/** The rare draw that is not plainly under the curve. */
function settleEdge(x: number, layer: number, random: Random): number {
  if (layer === 0) return Math.sign(x) * gaussianAbove(TAIL_START, random);
  const height = HEIGHTS[layer] + random.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]);
  return height < bell(x) ? x : fastGaussian(random);
}

/** A standard normal value, nearly always from one draw and with no logarithm. */
export function fastGaussian(random: Random): number {
  const bits = random.bits();
  const layer = bits & 127;
  const x = ((bits >> 7) + 0.5) * (1 / 0x1000000) * WIDTHS[layer];
  return Math.abs(x) < WIDTHS[layer + 1] ? x : settleEdge(x, layer, random);
}
