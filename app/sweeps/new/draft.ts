import type { SweepRequest } from '#core/api/sweeps';
import { PARAMETER_KEYS } from '#core/explore/view';
import { InputError } from '#core/input-error';
import type { ParameterKey } from '#core/parameters';
import { type ParameterValue, parseValueList } from '#core/sweeps/value-list';

/** What is typed in each field; a blank one takes its default. */
export type GridTexts = Partial<Record<ParameterKey, string>>;

/** A sweep as the form holds it. */
export interface Draft {
  name: string;
  grids: GridTexts[];
  synthesisOnly: boolean;
}

export interface Problem {
  message: string;
  nearest?: number | string;
}

export function gridTexts(grid: Readonly<Record<string, unknown>>): GridTexts {
  const text = (given: unknown): string =>
    [given]
      .flat()
      .map((value) => value ?? 'auto')
      .join(', ');
  return Object.fromEntries(
    PARAMETER_KEYS.filter((key) => grid[key] !== undefined).map((key) => [key, text(grid[key])]),
  );
}

export function draftOf({ name = '', parameters, synthesisOnly = false }: SweepRequest): Draft {
  return { name, synthesisOnly, grids: [parameters].flat().map(gridTexts) };
}

export function requestOf({ name, grids, synthesisOnly }: Draft): SweepRequest {
  const filled = grids.map((grid) =>
    Object.fromEntries(Object.entries(grid).filter(([, text]) => text.trim())),
  );
  return {
    name: name.trim() || undefined,
    parameters: filled.length === 1 ? filled[0] : filled,
    synthesisOnly,
  };
}

/** A field's values, or what is wrong with it whatever the other fields hold. */
export function readField(key: ParameterKey, text = ''): { values: ParameterValue[]; problem?: Problem } {
  try {
    return { values: parseValueList(key, text) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { values: [], problem: error };
  }
}

export function hasProblem(grid: GridTexts): boolean {
  return PARAMETER_KEYS.some((key) => readField(key, grid[key]).problem);
}
