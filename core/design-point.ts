import { architectureOf, hasParameter, normalisedValue } from './architectures/index';
import { DEFAULT_ARCHITECTURE } from './architectures/names';
import { builtinCode, defaultCodeId } from './codes/catalogue';
import type { CodeSize } from './codes/linear-code';
import { unknownCode } from './codes/unknown-code';
import { formatCount } from './format-count';
import { fpgaOf } from './fpga/families';
import { InputError, quote } from './input-error';
import {
  BUILTIN_TECHNOLOGIES,
  BUILTIN_TECHNOLOGY,
  type DesignPoint,
  invalidValue,
  PARAMETERS,
  type ParameterKey,
  parseParameterValue,
  type ScheduleName,
} from './parameters';
import { rowCount } from './point-fields';

export { type DesignPoint, patternStageCount, rowCount } from './point-fields';

/** Users' codes and technologies, beside the built-in ones that are always known. */
export interface Catalogue {
  codes?: readonly CodeSize[];
  technologies?: readonly { id: string }[];
}

export function isLutAided(schedule: ScheduleName): boolean {
  return schedule.startsWith('la-');
}

/** Whether the parameter has any effect in the point's architecture and technology. */
export function usesParameter(
  point: Pick<DesignPoint, 'architecture' | 'technology'>,
  key: ParameterKey,
): boolean {
  // An FPGA is mapped in one way, and has no clock gates.
  const isForCells = key === 'mapping' || key === 'clockGating';
  return hasParameter(point, key) && !(isForCells && fpgaOf(point));
}

/** The Eb/N0 at which power is given. */
export function operatingSnrDb(point: { code: string; operatingSnrDb?: number | null }): number {
  return point.operatingSnrDb ?? (point.code === 'polar-128-105' ? 7.4 : 5.75);
}

/** Equal for points that are the same hardware and workload. */
export function pointKey(point: DesignPoint): string {
  const schedule = point.qLut === 0 ? point.schedule.replace('la-', '') : point.schedule;
  const canonical = { ...point, schedule, operatingSnrDb: operatingSnrDb(point) };
  return PARAMETERS.map(({ key }) => `${key}=${canonical[key]}`).join(' ');
}

function divisors(value: number): number[] {
  const found: number[] = [];
  for (let small = 1; small * small <= value; small++) {
    if (value % small === 0) found.push(small, value / small);
  }
  return found.sort((a, b) => b - a);
}

function checkedQMax(n: number, qMax = Math.min(8192, 2 ** (n - 1))): number {
  if (qMax < 2 ** n) return qMax;
  throw invalidValue(
    'qMax',
    `Q_max is ${qMax}, but N = ${n} has only ${2 ** n - 1} error patterns.`,
    2 ** n - 1,
  );
}

/** `limit.stages` is the most that Q_max / Q_S may be, and `limit.holder` says whose limits these are. */
function checkedQS(
  qMax: number,
  qS: number | undefined,
  limit: { stages: number; usual: number; most: number; holder: string },
): number {
  const valid = divisors(qMax).filter((divisor) => qMax / divisor <= limit.stages && divisor <= limit.most);
  if (qS === undefined) return valid.find((divisor) => divisor <= limit.usual) ?? Math.min(...valid);
  if (valid.includes(qS)) return qS;
  const [nearest] = valid.sort((a, b) => Math.abs(a - qS) - Math.abs(b - qS));
  if (qS > limit.most)
    throw invalidValue('qS', `Q_S is ${qS}; the limit for ${limit.holder} is ${limit.most}.`, nearest);
  const problem =
    qMax % qS === 0
      ? `Q_S = ${qS} gives ${qMax / qS} pattern stages at Q_max = ${qMax}; the limit for ${limit.holder} is ${limit.stages}.`
      : `Q_S must divide Q_max = ${qMax}, and ${qS} does not.`;
  throw invalidValue('qS', problem, nearest);
}

function checkedRows(n: number, rMin = 0.656): number {
  const rows = rowCount({ n, rMin });
  if (rows >= 1 && rows < n) return rows;
  const problem = `R_min = ${rMin} gives H ${rows} rows at N = ${n}; it must have 1 to ${n - 1}.`;
  throw invalidValue('rMin', problem, rows < 1 ? 1 - 1 / n : 1 / n);
}

function checkCodeFits(id: string, n: number, rows: number, catalogue: Catalogue): void {
  const code = catalogue.codes?.find((candidate) => candidate.id === id) ?? builtinCode(id);
  if (!code) throw unknownCode(id);
  if (code.n > n) {
    const problem = `The code ${id} has length ${code.n}, which does not fit N = ${n}.`;
    const nearest = 2 ** Math.ceil(Math.log2(code.n));
    throw new InputError(`${problem} The nearest valid N is ${nearest}.`, 'code', defaultCodeId(n, rows));
  }
  const checks = code.n - code.k;
  if (checks > rows) {
    const problem = `The code ${id} has ${checks} parity checks, but R_min gives H only ${rows} rows.`;
    throw new InputError(
      `${problem} The nearest valid R_min is ${1 - checks / n}.`,
      'code',
      defaultCodeId(n, rows),
    );
  }
}

function checkTechnologyExists(id: string, catalogue: Catalogue): void {
  if (BUILTIN_TECHNOLOGIES.includes(id) || catalogue.technologies?.some((known) => known.id === id)) return;
  throw new InputError(
    `There is no technology ${quote(id)}. The built-in ones are ${BUILTIN_TECHNOLOGIES.join(', ')}.`,
    'technology',
  );
}

type PointInput = Readonly<Record<string, unknown>>;

function completePoint(input: PointInput, catalogue: Catalogue, limitsStages: boolean): DesignPoint {
  const entries = Object.entries(input).filter(([, value]) => value !== undefined);
  const given: Partial<DesignPoint> = Object.fromEntries(
    entries.map(([key, value]) => [key, parseParameterValue(key, value)]),
  );
  const {
    n = 128,
    schedule = 'la-ilwo',
    architecture = DEFAULT_ARCHITECTURE,
    technology = BUILTIN_TECHNOLOGY,
  } = given;
  const qMax = checkedQMax(n, given.qMax);
  const rows = checkedRows(n, given.rMin);
  const qS = checkedQS(qMax, given.qS, {
    ...architectureOf({ architecture }).lanes,
    stages: limitsStages ? architectureOf({ architecture }).mostStages(n, rows) : Infinity,
    holder: `${architecture} at N = ${n} with ${formatCount(rows, 'row')} of H`,
  });
  const qLut = isLutAided(schedule) ? (given.qLut ?? Math.min(512, qMax)) : 0;
  if (qLut > qMax) throw invalidValue('qLut', `Q_LUT = ${qLut} is more than Q_max = ${qMax}.`, qMax);
  const code = given.code === undefined || given.code === 'auto' ? defaultCodeId(n, rows) : given.code;
  checkCodeFits(code, n, rows, catalogue);
  checkTechnologyExists(technology, catalogue);
  const ifUsed = <Key extends ParameterKey>(key: Key): Partial<DesignPoint>[Key] =>
    usesParameter({ architecture, technology }, key) ? given[key] : undefined;
  return {
    n,
    qMax,
    qS,
    rMin: 1 - rows / n,
    b: given.b ?? 8,
    schedule,
    qLut,
    sorter: normalisedValue({ architecture, n }, 'sorter', given.sorter),
    architecture,
    sorterDepth: normalisedValue({ architecture, n }, 'sorterDepth', given.sorterDepth),
    code,
    technology,
    mapping: ifUsed('mapping') ?? 'area',
    targetBler: given.targetBler ?? 1e-5,
    operatingSnrDb: given.operatingSnrDb ?? null,
    clockGating: ifUsed('clockGating') ?? 'auto',
  };
}

/**
 * Completes and checks a point; throws an InputError that names the field. A default that the given
 * values rule out (Q_S = 512 with Q_max = 64) gives way to the nearest valid one below it, or else above it.
 */
export function parseDesignPoint(input: PointInput, catalogue: Catalogue = {}): DesignPoint {
  return completePoint(input, catalogue, true);
}

/** What stored work means by leaving out a parameter that did not exist then. */
export const FORMER_VALUES = { clockGating: 'off' } as const;

/** The same for a point that is stored already. It stays readable even if it has more stages than a new one may. */
export function parseStoredPoint(input: PointInput, catalogue: Catalogue = {}): DesignPoint {
  return completePoint({ ...FORMER_VALUES, ...input }, catalogue, false);
}
