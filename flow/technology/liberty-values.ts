import type { Table, Tie } from '#core/cell-library';
import { quote } from '#core/input-error';
import { truthTable } from './liberty-function';
import { attribute, type Group, libertyError } from './liberty-syntax';
import { rounded } from './table';

const PREFIXES: Readonly<Record<string, number>> = { '': 1, m: 1e-3, u: 1e-6, n: 1e-9, p: 1e-12, f: 1e-15 };
/** The variables that go on a table's second axis: the load, or for a constraint the clock's slew. */
const SECOND_AXIS = ['total_output_net_capacitance', 'related_pin_transition'];

/** Reads the functions of one `library` group, and its numbers and tables in ps, fF, fJ, nW and V. */
export class LibertyValues {
  readonly ps: number;
  readonly ff: number;
  readonly fj: number;
  readonly nw: number;
  readonly voltageV: number;
  private readonly templates: Map<string, Group>;

  constructor(
    readonly library: Group,
    readonly file: string,
  ) {
    const volts = this.unit('voltage_unit', 'v', 1);
    this.ps = this.unit('time_unit', 's', 1e-9) / 1e-12;
    this.ff = this.unit('capacitive_load_unit', 'f', 1e-12) / 1e-15;
    this.nw = this.unit('leakage_power_unit', 'w', 1e-9) / 1e-9;
    this.fj = this.ff * volts ** 2;
    const conditions = library.groups.find(({ kind }) => kind === 'operating_conditions');
    const voltage = this.number(library, 'nom_voltage') ?? (conditions && this.number(conditions, 'voltage'));
    this.voltageV = rounded((voltage ?? this.fail(library, 'the library gives no nom_voltage')) * volts);
    const templates = library.groups.filter(({ kind }) => kind.endsWith('_template'));
    this.templates = new Map(templates.map((template) => [template.args[0], template]));
  }

  fail(group: Group, cause: string): never {
    throw libertyError(this.file, group.line, cause);
  }

  /** Of an attribute with several numbers, the one at `place`. */
  number(group: Group, name: string, place = 0): number | undefined {
    return group.attributes.has(name) ? this.numbers(group, name).at(place) : undefined;
  }

  /** The truth table of a Boolean attribute; null if it is absent or names another signal. */
  function(group: Group, name: string, inputs: readonly string[], ties: readonly Tie[] = []): string | null {
    const expression = attribute(group, name);
    try {
      return expression === undefined ? null : truthTable(expression, inputs, ties);
    } catch {
      return this.fail(group, `the ${name} ${quote(expression)} is not a Boolean expression`);
    }
  }

  /** The table `kind` of `group` times `scale`, or undefined if there is none. */
  table(group: Group, kind: string, scale: number): Table | undefined {
    const table = group.groups.find((candidate) => candidate.kind === kind);
    if (!table) return undefined;
    const template = this.templates.get(table.args[0]);
    if (!template && table.args[0] !== 'scalar')
      this.fail(table, `there is no template ${quote(table.args[0])}`);
    const axes = [1, 2, 3].flatMap((i) => {
      const variable = template && attribute(template, `variable_${i}`);
      if (!template || !variable) return [];
      const index = this.numbers(table.attributes.has(`index_${i}`) ? table : template, `index_${i}`);
      if (index.some((value, at) => at > 0 && value <= index[at - 1]))
        this.fail(table, `index_${i} does not rise`);
      return [{ variable, index }];
    });
    const values = this.numbers(table, 'values');
    const strideOf = (axis: number): number =>
      axes.slice(axis + 1).reduce((size, { index }) => size * index.length, 1);
    if (values.length !== strideOf(-1))
      this.fail(table, `${kind} has ${values.length} values where its indices need ${strideOf(-1)}`);
    const pick = (matches: (variable: string) => boolean): { points: number[]; stride: number } => {
      const axis = axes.findIndex(({ variable }) => matches(variable));
      if (axis < 0 || axes[axis].index.length === 1) return { points: [0, 1], stride: 0 };
      const unit = axes[axis].variable.includes('capacitance') ? this.ff : this.ps;
      return { points: axes[axis].index.map((point) => rounded(point * unit)), stride: strideOf(axis) };
    };
    const first = pick((variable) => variable.includes('transition') && !SECOND_AXIS.includes(variable));
    const second = pick((variable) => SECOND_AXIS.includes(variable));
    return {
      slewsPs: first.points,
      loadsFf: second.points,
      values: first.points.map((_, i) =>
        second.points.map((_, j) => values[i * first.stride + j * second.stride] * scale),
      ),
    };
  }

  private numbers(group: Group, name: string): number[] {
    const words = (group.attributes.get(name) ?? [])
      .join(',')
      .split(/[\s,\\]+/)
      .filter(Boolean);
    const bad = words.find((word) => !Number.isFinite(Number(word)));
    if (words.length === 0) this.fail(group, `this ${group.kind} group gives no ${name}`);
    if (bad)
      this.fail(group, `${name} in this ${group.kind} group holds ${quote(bad)}, which is not a number`);
    return words.map(Number);
  }

  private unit(name: string, symbol: string, fallback: number): number {
    const text = this.library.attributes.get(name)?.join('').replaceAll(' ', '').toLowerCase();
    if (text === undefined) return fallback;
    const [, size, prefix] = new RegExp(`^([\\d.]+)([munpf]?)${symbol}$`).exec(text) ?? [];
    return (
      Number(size) * PREFIXES[prefix] || this.fail(this.library, `${name} ${quote(text)} is not a known unit`)
    );
  }
}
