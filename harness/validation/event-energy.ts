// Adds up OpenSTA's energies over the transitions of a simulation, each in the state in which it happens.
// It uses none of the flow's figures.
import type { CellFigures, EnergyGroup, PinFigures } from './cell-figures';
import type { FlatCell, FlatNetlist } from './flat-netlist';

type Levels = (pin: string) => number | undefined;

/** OpenSTA prints a condition with every bracket. A pin that is not connected may be at either level. */
function holds(when: string, levelOf: Levels): boolean {
  const open = when.match(/[A-Za-z_]\w*/g)?.find((pin) => levelOf(pin) === undefined);
  if (open) return [0, 1].some((level) => holds(when, (pin) => (pin === open ? level : levelOf(pin))));
  let text = when.replace(/[A-Za-z_]\w*/g, (pin) => String(levelOf(pin)));
  for (let before = ''; text !== before; ) {
    before = text;
    text = text
      .replace(/\((\d)\)/g, '$1')
      .replace(/!(\d)/g, (_, a) => String(1 - a))
      .replace(/(?<=^|\()(\d)([*+^])(\d)(?=$|\))/g, (_, a, op, b) =>
        String(op === '*' ? a & b : op === '+' ? a | b : a ^ b),
      );
  }
  if (text.length !== 1) throw new Error(`Cannot read OpenSTA's condition ${when}.`);
  return text === '1';
}

/** The groups whose condition holds, else those without one. An output always has a cause, so it falls back on all. */
function groupsThatApply(
  { groups, loadFj }: PinFigures,
  cause: string | undefined,
  levelOf: Levels,
): EnergyGroup[] {
  const caused = groups.filter((group) => group.cause === cause);
  const choices = [
    caused.filter(({ when }) => when !== '' && holds(when, levelOf)),
    caused.filter(({ when }) => when === ''),
    ...(loadFj === undefined ? [] : [caused, groups]),
  ];
  return choices.find(({ length }) => length > 0) ?? [];
}

/** Each supply pin takes the mean of its groups. */
function energyFj(groups: readonly EnergyGroup[], level: number): number {
  const shareOf = ({ supply }: EnergyGroup): number =>
    1 / groups.filter((group) => group.supply === supply).length;
  return groups.reduce((sum, group) => sum + group.energiesFj[level] * shareOf(group), 0);
}

interface Tap {
  names: string[];
  nets: number[];
  /** The place of this pin among them, and of the pins that may cause its transitions. */
  own: number;
  causes: number[];
  /** A clock pin's conditions describe the state before its edge. */
  looksBack: boolean;
  /** Its own figures, and for an output those of any other outputs, which switch with it. */
  figures: PinFigures[];
  /** By the cause and the levels of the cell's pins. */
  known: Map<number, number>;
}

function tapsOf(cell: FlatCell, figures: Map<string, PinFigures>, flat: FlatNetlist): Tap[] {
  const [names, nets] = [[...cell.pins.keys()], [...cell.pins.values()]];
  const outputs = [...figures.values()].filter(({ loadFj }) => loadFj !== undefined);
  const inputs = [...nets.keys()].filter((i) => nets[i] !== cell.output);
  const clocks = inputs.filter((i) => flat.clockSinks.has(nets[i]));
  return nets.map((net, own) => {
    const isOutput = net === cell.output;
    return {
      names,
      nets,
      own,
      causes: isOutput ? (clocks.length > 0 ? clocks : inputs) : [own],
      looksBack: clocks.includes(own),
      figures: isOutput ? outputs : [figures.get(names[own]) ?? { groups: [] }],
      known: new Map(),
    };
  });
}

/** Counts transitions and their energy. Changes that are reported between two calls of `settle` happen at once. */
export class EventCounter {
  energyFj = 0;
  readonly transitions: Float64Array;
  private readonly before: Uint8Array;
  private readonly after: Uint8Array;
  private readonly changedAt: Float64Array;
  private readonly touched = new Set<number>();
  private steps = 0;

  /** `taps` come from `tapsByNet`. */
  constructor(private readonly taps: readonly Tap[][]) {
    this.transitions = new Float64Array(taps.length);
    this.changedAt = new Float64Array(taps.length);
    [this.before, this.after] = [new Uint8Array(taps.length), new Uint8Array(taps.length)];
    this.before[1] = this.after[1] = 1;
  }

  change(net: number, level: number): void {
    this.after[net] = level;
    this.touched.add(net);
  }

  /** The first call only takes the levels at the start. */
  settle(): void {
    const changed = [...this.touched].filter((net) => this.after[net] !== this.before[net]);
    for (const net of changed) this.changedAt[net] = this.steps;
    for (const net of this.steps++ > 0 ? changed : []) {
      this.transitions[net]++;
      for (const tap of this.taps[net]) this.energyFj += this.energyAt(tap);
    }
    for (const net of changed) this.before[net] = this.after[net];
    this.touched.clear();
  }

  /** The inputs that changed last share an output's transition. */
  private energyAt(tap: Tap): number {
    const { nets, causes } = tap;
    const levels = tap.looksBack ? this.before : this.after;
    let [state, latest, total, count] = [0, 0, 0, 0];
    for (let i = 0; i < nets.length; i++) state |= levels[nets[i]] << i;
    for (const cause of causes) latest = Math.max(latest, this.changedAt[nets[cause]]);
    for (const cause of causes) {
      if (this.changedAt[nets[cause]] !== latest) continue;
      const key = state * 16 + cause;
      const energy = tap.known.get(key) ?? this.lookUp(tap, state, cause);
      tap.known.set(key, energy);
      total += energy;
      count++;
    }
    return total / count;
  }

  private lookUp({ names, nets, own, figures }: Tap, state: number, cause: number): number {
    const levelOf: Levels = (pin) => (names.includes(pin) ? (state >> names.indexOf(pin)) & 1 : undefined);
    return figures.reduce(
      (sum, pin) =>
        sum +
        (pin.loadFj ?? 0) +
        energyFj(groupsThatApply(pin, names[cause], levelOf), this.after[nets[own]]),
      0,
    );
  }
}

/** The cells' pins on each net. */
export function tapsByNet(flat: FlatNetlist, { pins }: CellFigures): Tap[][] {
  const taps = Array.from({ length: flat.bitCount }, (): Tap[] => []);
  for (const cell of flat.cells) {
    const figures = pins.get(cell.path);
    if (!figures) throw new Error(`OpenSTA gave no energies for ${cell.path}.`);
    for (const tap of tapsOf(cell, figures, flat)) taps[tap.nets[tap.own]].push(tap);
  }
  return taps;
}
