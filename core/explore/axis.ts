import { formatScientific } from '../format';

export type Scale = 'linear' | 'log';
export type Range = [low: number, high: number];

export interface Axis {
  scale: Scale;
  domain: Range;
  ticks: number[];
}

/** Removes the noise that arithmetic leaves in a round number. */
function tidy(value: number): number {
  return Number(value.toPrecision(12)) + 0;
}

/** About `count` multiples of 1, 2 or 5 times a power of ten within the range. */
export function linearTicks([low, high]: Range, count = 6): number[] {
  if (!(high > low)) return [low];
  const rough = (high - low) / count;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade * 1.4 >= rough) ?? 10);
  const first = Math.ceil(tidy(low / step));
  const length = Math.floor(tidy(high / step)) - first + 1;
  return [...new Set(Array.from({ length }, (_, index) => tidy((first + index) * step)))];
}

/** Powers of ten within a positive range, thinned or filled in to give about `count` ticks. */
export function logTicks([low, high]: Range, count = 6): number[] {
  const decades = Math.log10(high / low);
  if (decades < 0.5) return linearTicks([low, high], count);
  const fillings = [
    [1, 1.5, 2, 3, 5, 7],
    [1, 2, 5],
  ];
  const multiples = fillings.find(({ length }) => decades * length <= count + 3) ?? [1];
  const stride = Math.ceil(decades / (count + 3));
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.ceil(Math.log10(high)); power++) {
    if (power % stride === 0) ticks.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

export function isPlottable(value: number | null | undefined, scale: Scale): value is number {
  return typeof value === 'number' && Number.isFinite(value) && (scale === 'linear' || value > 0);
}

export function axisOver(domain: Range, scale: Scale, tickCount?: number): Axis {
  return { scale, domain, ticks: (scale === 'log' ? logTicks : linearTicks)(domain, tickCount) };
}

/** An axis with a margin around the values that it can show. One value, or none, still gives a usable axis. */
export function fitAxis(
  values: Iterable<number | null | undefined>,
  scale: Scale,
  { margin = 0.05, tickCount = 6 } = {},
): Axis {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!isPlottable(value, scale)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  if (low > high) return axisOver(scale === 'log' ? [1, 10] : [0, 1], scale, tickCount);
  const flat = high - low <= 1e-9 * Math.abs(high);
  if (scale === 'log') {
    const factor = flat ? 1.5 : (high / low) ** margin;
    return axisOver([low / factor, high * factor], scale, tickCount);
  }
  const pad = flat ? Math.abs(low) / 10 || 1 : (high - low) * margin;
  return axisOver([low < 0 ? low - pad : Math.max(0, low - pad), high + pad], scale, tickCount);
}

/** Where a value lies along the axis: 0 at its low end, 1 at its high end. */
export function shareAlong({ scale, domain: [low, high] }: Axis, value: number): number {
  return scale === 'log' ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

export function valueAlong({ scale, domain: [low, high] }: Axis, share: number): number {
  return scale === 'log' ? low * (high / low) ** share : low + (high - low) * share;
}

const TICK_FORMAT = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 7 });

/** A short tick label: `0.005`, `1e-5`, `20,000`, `1.5M`. */
export function formatTick(value: number, scientificBelow = 1e-3): string {
  const size = Math.abs(value);
  if (size >= 1e12 || (size > 0 && size < scientificBelow)) return formatScientific(value, 6);
  const [divisor, suffix] = size >= 1e9 ? [1e9, 'G'] : size >= 1e6 ? [1e6, 'M'] : [1, ''];
  return TICK_FORMAT.format(value / divisor) + suffix;
}
