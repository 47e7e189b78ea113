import { builtinCode } from '../codes/catalogue';
import type { CodeSize } from '../codes/linear-code';
import { unknownCode } from '../codes/unknown-code';
import type { Catalogue, DesignPoint } from '../design-point';
import { inSentence } from '../format';
import { fpgaOf, largestDevice } from '../fpga/families';
import { InputError, quote } from '../input-error';
import { appliesTo } from '../metrics';
import { BUILTIN_TECHNOLOGY, parseParameterValue } from '../parameters';
import { parseNumber } from '../parse-number';
import { parseWithin } from '../schedules/schedule-spec';
import { parseValueList } from '../sweeps/value-list';
import { candidatesOf, defaultValues, SEARCHED_KEYS, type SearchSpace } from './candidates';
import {
  type Limits,
  SEARCH_METRICS,
  type SearchMetric,
  searchMetric,
  searchMetricsOf,
  suitedTo,
} from './quantities';

export const MAX_OBJECTIVES = 4;

export const EFFORT_LIMITS = {
  budget: { symbol: 'The budget', min: 1, max: 200, whole: true },
  batch: { symbol: 'The number of points a round', min: 1, max: 16, whole: true },
  seed: { symbol: 'The seed', min: 0, max: 2 ** 32 - 1, whole: true },
};

export const SEARCH_DEFAULTS = {
  targetBler: 1e-5,
  objectives: ['areaMm2', 'latencyNs', 'requiredSnrDb'] as SearchMetric[],
  budget: 20,
  batch: 2,
  seed: 1,
};

/** A complete, valid request; `parseSearch` makes one, and takes one back unchanged. */
export interface SearchSpec extends SearchSpace {
  limits: Limits;
  objectives: SearchMetric[];
  /** The most points to evaluate. Those with a result already are free. */
  budget: number;
  /** Points queued in each round. */
  batch: number;
  seed: number;
}

const SPEC_KEYS = [
  ...['code', 'technology', 'targetBler', 'operatingSnrDb', 'limits', 'objectives'],
  ...['budget', 'batch', 'seed', 'parameters'],
];

function isBlank(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

/** The entries that are not blank. Their keys must be among `known`. */
function givenEntries<Key extends string>(
  value: unknown,
  field: string | undefined,
  known: readonly Key[],
  what: string,
): [Key, unknown][] {
  if (isBlank(value)) return [];
  if (typeof value !== 'object' || Array.isArray(value)) {
    throw new InputError(`${field ?? 'A search'} must be an object with any of ${known.join(', ')}.`, field);
  }
  const entries = Object.entries(value as object) as [Key, unknown][];
  const unknown = entries.find(([key]) => !known.includes(key));
  if (!unknown) return entries.filter(([, given]) => !isBlank(given));
  const problem = `${quote(unknown[0])} is not ${what}. Choose from ${known.join(', ')}.`;
  throw new InputError(problem, field ?? unknown[0].slice(0, 64));
}

/** Refuses a metric that the technology's designs do not have. */
function checkApplies(technology: string, key: SearchMetric, field: string): void {
  if (appliesTo({ technology }, key)) return;
  const [other] = suitedTo({ technology }, [key]);
  const advice = other ? `Use ${other}.` : `Choose from ${searchMetricsOf({ technology }).join(', ')}.`;
  throw new InputError(`Designs for ${technology} have no ${key}. ${advice}`, field);
}

/** A technology that is one device has that device's limits, unless they are given. */
export function usualLimits(technology: string): Limits {
  const fpga = fpgaOf({ technology });
  if (!fpga?.routed) return {};
  const { lutCount, blockRamCount } = largestDevice(fpga);
  return { lutCount, blockRamCount };
}

function parseLimits(input: unknown, technology: string): Limits {
  const limits = usualLimits(technology);
  for (const [key, given] of givenEntries(input, 'limits', SEARCH_METRICS, 'a metric with a limit')) {
    const value = parseNumber(given, key);
    checkApplies(technology, key, key);
    const mayBeZero = key === 'blockRamCount';
    if ((value < 0 || (value === 0 && !mayBeZero)) && key !== 'requiredSnrDb') {
      const { label } = searchMetric(key);
      throw new InputError(
        `The limit on ${inSentence(label)} must be ${mayBeZero ? '0 or more' : 'above 0'}, not ${value}.`,
        key,
      );
    }
    limits[key] = value;
  }
  return limits;
}

function parseObjectives(input: unknown, technology: string): SearchMetric[] {
  const given: unknown[] = typeof input === 'string' ? input.split(/[\s,]+/).filter(Boolean) : [input].flat();
  const unknown = given.findIndex((key) => !SEARCH_METRICS.includes(key as SearchMetric));
  if (unknown >= 0) {
    const problem = `${quote(given[unknown])} is not an objective. Choose from ${SEARCH_METRICS.join(', ')}.`;
    throw new InputError(problem, 'objectives');
  }
  const objectives = [...new Set(given)] as SearchMetric[];
  for (const key of objectives) checkApplies(technology, key, 'objectives');
  if (objectives.length >= 1 && objectives.length <= MAX_OBJECTIVES) return objectives;
  throw new InputError(`Choose 1 to ${MAX_OBJECTIVES} objectives, not ${objectives.length}.`, 'objectives');
}

function searchedCode(input: unknown, catalogue: Catalogue): CodeSize {
  if (isBlank(input)) throw new InputError('Name the code to design for, such as bch-127-113.', 'code');
  const id = parseParameterValue('code', input) as string;
  const code = catalogue.codes?.find((candidate) => candidate.id === id) ?? builtinCode(id);
  if (code) return code;
  throw unknownCode(id);
}

function parseValues(input: unknown, code: CodeSize): SearchSpec['parameters'] {
  const given: SearchSpec['parameters'] = {};
  for (const [key, list] of givenEntries(input, 'parameters', SEARCHED_KEYS, 'a parameter to search over')) {
    given[key] = parseValueList(key, list);
    if (given[key].length === 0) {
      throw new InputError(`${key} is an empty list. Give a value, or leave it out for the default.`, key);
    }
  }
  return { ...defaultValues(code, given), ...given };
}

/** Completes and checks a request. An InputError names the option, the limit's metric or the parameter. */
export function parseSearch(
  input: unknown,
  catalogue: Catalogue = {},
): { spec: SearchSpec; candidates: DesignPoint[] } {
  const given = Object.fromEntries(givenEntries(input, undefined, SPEC_KEYS, 'an option of a search'));
  const code = searchedCode(given.code, catalogue);
  const effort = (key: keyof typeof EFFORT_LIMITS): number =>
    parseWithin(given[key] ?? SEARCH_DEFAULTS[key], key, EFFORT_LIMITS[key]);
  const technology = parseParameterValue('technology', given.technology ?? BUILTIN_TECHNOLOGY) as string;
  const spec: SearchSpec = {
    code: code.id,
    technology,
    targetBler: parseParameterValue('targetBler', given.targetBler ?? SEARCH_DEFAULTS.targetBler) as number,
    operatingSnrDb: parseParameterValue('operatingSnrDb', given.operatingSnrDb ?? null) as number | null,
    limits: parseLimits(given.limits, technology),
    objectives: parseObjectives(
      given.objectives ?? suitedTo({ technology }, SEARCH_DEFAULTS.objectives),
      technology,
    ),
    budget: effort('budget'),
    batch: effort('batch'),
    seed: effort('seed'),
    parameters: parseValues(given.parameters, code),
  };
  try {
    return { spec, candidates: candidatesOf(spec, catalogue) };
  } catch (error) {
    // The code is what is asked for, so where it does not fit, the fault is in N or R_min.
    if (!(error instanceof InputError) || error.field !== 'code') throw error;
    throw new InputError(error.message, (spec.parameters.n?.[0] as number) < code.n ? 'n' : 'rMin');
  }
}
