import { type Catalogue, type DesignPoint, parseDesignPoint, pointKey } from '../design-point';
import { InputError } from '../input-error';
import { PARAMETERS, parameterByKey } from '../parameters';
import { MAX_SWEEP_POINTS, type ParameterValue, parseValueList } from './value-list';

/** By parameter: a value, a text of values and ranges, or a list of these. One left out takes its default. */
export type GridInput = Readonly<Record<string, unknown>>;

export interface SkippedCombination {
  values: Record<string, ParameterValue>;
  message: string;
  field?: string;
  nearest?: number | string;
}

export interface Grid {
  /** Distinct and valid. */
  points: DesignPoint[];
  /** Combinations that are invalid although each of their values is valid in some point. */
  skipped: SkippedCombination[];
  /** Combinations that are the same point as an earlier one. */
  duplicateCount: number;
}

function combinations(lists: readonly [string, ParameterValue[]][]): Record<string, ParameterValue>[] {
  return lists.reduce<Record<string, ParameterValue>[]>(
    (partial, [key, values]) =>
      partial.flatMap((start) => values.map((value) => ({ ...start, [key]: value }))),
    [{}],
  );
}

/** An id that names nothing is a mistake, not a combination to skip. */
function checkIdsExist(lists: readonly [string, ParameterValue[]][], catalogue: Catalogue): void {
  for (const [key, values] of lists.filter(([key]) => key === 'code' || key === 'technology')) {
    for (const value of values) parseDesignPoint({ n: 256, rMin: 1 / 256, [key]: value }, catalogue);
  }
}

/** Every combination of the lists. Throws an InputError for a value that is never valid, or too many points. */
export function expandGrid(input: GridInput, catalogue: Catalogue = {}): Grid {
  const lists = Object.entries(input)
    .filter(([, given]) => given !== undefined)
    .map(([key, given]): [string, ParameterValue[]] => {
      const values = parseValueList(key, given);
      if (Array.isArray(given) && values.length === 0) {
        throw new InputError(`${key} is an empty list. Give a value, or leave it out for the default.`, key);
      }
      return [key, values];
    })
    .filter(([, values]) => values.length > 0)
    // The order of the points must not depend on that of the keys.
    .sort(([a], [b]) => PARAMETERS.indexOf(parameterByKey(a)) - PARAMETERS.indexOf(parameterByKey(b)));
  const size = lists.reduce((product, [, values]) => product * values.length, 1);
  if (size > MAX_SWEEP_POINTS) {
    throw new InputError(`The grid has ${size} points; the limit is ${MAX_SWEEP_POINTS}.`, 'parameters');
  }
  checkIdsExist(lists, catalogue);
  const points = new Map<string, DesignPoint>();
  const skipped: SkippedCombination[] = [];
  for (const values of combinations(lists)) {
    try {
      const point = parseDesignPoint(values, catalogue);
      const key = pointKey(point);
      if (!points.has(key)) points.set(key, point);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ values, message: error.message, field: error.field, nearest: error.nearest });
    }
  }
  return { points: [...points.values()], skipped, duplicateCount: size - points.size - skipped.length };
}

/** The grids' distinct points together. With no valid point, the first reason is thrown as an InputError. */
export function expandGrids(
  inputs: readonly GridInput[],
  catalogue: Catalogue = {},
  mostPoints = MAX_SWEEP_POINTS,
): Grid {
  const points = new Map<string, DesignPoint>();
  const skipped: SkippedCombination[] = [];
  let size = 0;
  for (const input of inputs) {
    const grid = expandGrid(input, catalogue);
    for (const point of grid.points) points.set(pointKey(point), point);
    skipped.push(...grid.skipped);
    size += grid.points.length + grid.skipped.length + grid.duplicateCount;
    if (size > mostPoints) {
      throw new InputError(
        `The grids have more than ${mostPoints} points, which is the limit.`,
        'parameters',
      );
    }
  }
  if (points.size === 0) throw new InputError(skipped[0].message, skipped[0].field, skipped[0].nearest);
  return { points: [...points.values()], skipped, duplicateCount: size - points.size - skipped.length };
}
