import { clockedPartOf } from '#core/cell-library';
import { InputError, quote } from '#core/input-error';
import type { UsableCell } from './liberty-cell';
import { attribute, type Group, subgroups } from './liberty-syntax';
import type { LibertyValues } from './liberty-values';

// Files given together must be parts of one library at one corner, and not alternatives to each other.

/** Two versions of a cell are compared at the same conditions; which ones hardly matters. */
const PROBE = { pinFf: 1, loadFf: 3, slewPs: 30 };

function refusal(first: LibertyValues, second: LibertyValues, cause: string): InputError {
  const files =
    first.file === second.file
      ? `The libraries ${quote(first.library.args[0])} and ${quote(second.library.args[0])} in ${first.file}`
      : `${first.file} and ${second.file}`;
  return new InputError(`${files} ${cause}. Give only the files of one corner and one version.`, 'files');
}

/** Most libraries give `nom_process` as 1 at every corner, and show the process only in their name. */
function processInName(library: Group): string | undefined {
  const words = (library.args[0] ?? '').toUpperCase().split(/[^A-Z]+/);
  const corners = words.filter((word) => /^(TT|[FS]{2})$/.test(word));
  return corners.length === 1 ? corners[0] : undefined;
}

/** The nominal value, else that of the default operating conditions, else that of the first. */
function condition(library: Group, name: string, unit = ''): string | undefined {
  const all = subgroups(library, 'operating_conditions');
  const chosen =
    all.find(({ args }) => args[0] === attribute(library, 'default_operating_conditions')) ?? all.at(0);
  const value = Number(attribute(library, `nom_${name}`) ?? (chosen && attribute(chosen, name)));
  return Number.isFinite(value) ? `${value}${unit}` : undefined;
}

/** The operating conditions that the libraries seen so far have stated. */
export class Corner {
  private readonly stated = new Map<string, { value: string; source: LibertyValues }>();

  /** Refuses a library that contradicts them. */
  admit(source: LibertyValues): void {
    const { library, voltageV } = source;
    const conditions = {
      supply: `${voltageV} V`,
      temperature: condition(library, 'temperature', ' °C'),
      process: processInName(library),
      'process factor': condition(library, 'process'),
    };
    const conflicts = Object.entries(conditions).flatMap(([label, value]) => {
      if (value === undefined) return [];
      const earlier = this.stated.get(label) ?? { value, source };
      this.stated.set(label, earlier);
      const text = `the ${label} is ${earlier.value} in the first and ${value} in the second`;
      return earlier.value === value ? [] : [{ rival: earlier.source, text }];
    });
    if (conflicts.length === 0) return;
    const [{ rival }] = conflicts;
    const texts = conflicts.filter((conflict) => conflict.rival === rival).map(({ text }) => text);
    throw refusal(rival, source, `are two corners: ${texts.join('; ')}`);
  }
}

function aspects(candidate: UsableCell): Record<string, unknown> {
  const cell = candidate.complete(PROBE);
  const { areaUm2, inputs, output, truthTable, arcs, leakageNw, energyFj } = cell;
  const clocked = clockedPartOf(cell);
  return {
    area: areaUm2,
    function: [truthTable, output, inputs.map(({ name }) => name), clocked?.ties],
    'pin capacitance': inputs.map(({ capacitanceFf }) => capacitanceFf),
    timing: [arcs, clocked?.setupTablesPs],
    power: [leakageNw, energyFj, inputs.map((input) => input.energyFj), clocked?.clockEnergyFj],
  };
}

/** What the flow would see change between two cells of one name; empty if nothing. Null is an unusable cell. */
export function cellDifference(first: UsableCell | null, second: UsableCell | null): string {
  if (!first || !second) return first === second ? '' : 'whether it can be used';
  const [a, b] = [aspects(first), aspects(second)];
  return new Intl.ListFormat('en-GB').format(
    Object.keys(a).filter((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key])),
  );
}

export function twoVersions(
  first: LibertyValues,
  second: LibertyValues,
  cell: string,
  difference: string,
): InputError {
  return refusal(
    first,
    second,
    `are two corners or versions of a library: both have the cell ${quote(cell)}, which differs in ${difference}`,
  );
}
