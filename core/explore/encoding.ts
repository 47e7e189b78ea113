import { caveatsAmong } from '../architectures/index';
import { formatParameter, formatSetting, type Names } from '../format';
import type { ConditionKey } from '../metrics';
import type { DesignPoint, ParameterKey } from '../parameters';
import { CATEGORY_COLOURS } from './palette';
import { SHAPES } from './plot';
import type { Setting, Settings } from './study';
import type { View } from './view';

/** How a parameter's values are shared out among a few colours or shapes. */
export interface Encoding {
  key: ParameterKey | null;
  /** Empty when no parameter is encoded; every point then has index 0. */
  labels: string[];
  indexOf: (point: DesignPoint) => number;
}

export interface Encodings {
  colour: Encoding;
  shape: Encoding;
}

/** With more values than `slots`, neighbouring values share one. */
export function encode(key: ParameterKey | null, settings: Settings, slots: number, names?: Names): Encoding {
  if (key === null) return { key, labels: [], indexOf: () => 0 };
  const values = settings[key];
  const groups: Setting[][] = Array.from({ length: Math.min(slots, values.length) }, () => []);
  const indices = new Map(
    values.map((value, place) => [value, Math.floor((place * groups.length) / values.length)]),
  );
  for (const [value, index] of indices) groups[index].push(value);
  const labels = groups.map(([first, ...rest]) => {
    const start = formatSetting(key, first, names);
    // An exported chart has only its legend to say what an architecture gives up.
    const [caveat] = key === 'architecture' ? caveatsAmong([first]) : [];
    if (rest.length === 0) return caveat ? `${start} (${caveat.badge})` : start;
    if (typeof first === 'string') return `${start} and ${rest.length} more`;
    return `${start} to ${formatParameter(key, rest[rest.length - 1])}`;
  });
  return { key, labels, indexOf: (point) => indices.get(point[key]) ?? 0 };
}

/** What moves the figures most comes first. What separates fronts goes before all of these. */
const COLOUR_ORDER: ParameterKey[] = [
  'architecture',
  'qMax',
  'qS',
  'b',
  'rMin',
  'schedule',
  'sorterDepth',
  'mapping',
];
const SHAPE_ORDER: ParameterKey[] = ['architecture', 'code', 'qS', 'b', 'schedule', 'mapping'];

/** The view's colour and shape, or where it names none, parameters that vary. The fronts are split by `conditions`. */
export function chooseEncodings(
  { colour, shape }: Pick<View, 'colour' | 'shape'>,
  settings: Settings,
  names?: Names,
  conditions: readonly ConditionKey[] = [],
): Encodings {
  const pick = (
    chosen: View['colour'],
    order: ParameterKey[],
    most: number,
    taken: View['colour'],
  ): ParameterKey | null => {
    if (chosen) return chosen === 'none' ? null : chosen;
    return (
      order.find((key) => key !== taken && settings[key].length > 1 && settings[key].length <= most) ?? null
    );
  };
  const colourKey = pick(colour, ['technology', 'code', ...conditions, ...COLOUR_ORDER], Infinity, shape);
  // The architecture takes the shape as well, which keeps it legible in print.
  const shapeTaken = colourKey === 'architecture' ? null : colourKey;
  return {
    colour: encode(colourKey, settings, CATEGORY_COLOURS, names),
    shape: encode(
      pick(shape, [...conditions, ...SHAPE_ORDER], SHAPES.length, shapeTaken),
      settings,
      SHAPES.length,
      names,
    ),
  };
}
