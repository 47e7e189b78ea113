// What OpenSTA finds for each cell from the original library, at that cell's own slews and loads: its delays, and
// the energy of each transition.
//
// The totals of `report_power` in Debian's OpenSTA (2.0.17) cannot serve. It takes no activity for a single net,
// runs every gated clock at full rate, and charges a rise and a fall for each transition. So the energies are
// taken from the trace of its table look-ups, and event-energy.ts weights them.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { FlowContext } from '#flow/context';
import type { Netlist } from '#flow/netlist/netlist';
import type { Files } from '#flow/scratch';
import { withOpenSta } from './open-sta';

/** One `internal_power` group. */
export interface EnergyGroup {
  /** The pin that causes the transition; the pin itself if it is an input. */
  cause: string;
  /** With `!`, `*`, `+` and `^`. Empty if it has no condition. */
  when: string;
  supply: string;
  /** For a fall, then a rise: by the level that the pin goes to. */
  energiesFj: [number, number];
}

export interface PinFigures {
  /** For an output: ½CV² of its load. */
  loadFj?: number;
  groups: EnergyGroup[];
}

/** By the cell's path, with a slash between instances. */
export interface CellFigures {
  /** For a rising and a falling output, averaged over the cell's arcs. */
  delaysPs: Map<string, [number, number]>;
  pins: Map<string, Map<string, PinFigures>>;
  /** Of the whole netlist. */
  leakageMw: number;
}

function readDelays(sdf: string): CellFigures['delaysPs'] {
  const [, size, unit] = /\(TIMESCALE (\d+)(\w)s\)/.exec(sdf) ?? [];
  const scale = Number(size) * (unit === 'n' ? 1000 : 1);
  const delays: CellFigures['delaysPs'] = new Map();
  for (const cell of sdf.split('(INSTANCE ').slice(1)) {
    const arcs = [...cell.matchAll(/\(IOPATH .*? \((?:\S*::(\S+))?\)(?: \((?:\S*::(\S+?))?\))?\)/g)];
    const [rise, fall] = [1, 2].map((edge) => {
      const given = arcs.flatMap((arc) => arc[edge] ?? []).map(Number);
      return (scale * given.reduce((sum, delay) => sum + delay, 0)) / given.length;
    });
    delays.set(cell.slice(0, cell.indexOf(')')), [
      Math.max(0, rise || fall || 0),
      Math.max(0, fall || rise || 0),
    ]);
  }
  return delays;
}

function readEnergies(trace: string): CellFigures['pins'] {
  const cells: CellFigures['pins'] = new Map();
  let pin: PinFigures = { groups: [] };
  let loadFj: number | undefined;
  let energiesFj: [number, number] = [0, 0];
  for (const line of trace.split('\n')) {
    const words = line.split(/ +/);
    if (words[1] === 'switching') {
      loadFj = (1e15 * Number(words[9])) / Number(words[5]);
    } else if (words[1] === 'internal') {
      const [cell, name] = [path.posix.dirname(words[2]), path.posix.basename(words[2])];
      [pin, loadFj] = [{ loadFj, groups: [] }, undefined];
      cells.set(cell, (cells.get(cell) ?? new Map()).set(name, pin));
    } else if (words[2] === 'energy') {
      energiesFj[Number(words[1] === '^')] = 1e15 * Number(words[4]);
    } else if (words[2] === '->') {
      const when = /^\d+\.\d\d$/.test(words[4]) ? '' : words[4];
      pin.groups.push({ cause: words[1], when, supply: words[words.length - 1], energiesFj });
      energiesFj = [0, 0];
    }
  }
  return cells;
}

export function cellFigures(netlist: Netlist, liberty: Files, context: FlowContext): Promise<CellFigures> {
  // This OpenSTA skips some tables of a supply at 0 V, which in ASAP7 hold half of the energy.
  const withGround = Object.fromEntries(
    Object.entries(liberty).map(([name, text]) => [
      name,
      text.replace(/(voltage_map *\(\S+, *)0(\.0*)?\)/g, '$11e-6)'),
    ]),
  );
  // It also misses default conditions that are named before they are defined, as in sky130, and then skips every table.
  const [, conditions] = /default_operating_conditions *: *"?(\w+)/.exec(Object.values(liberty)[0]) ?? [];
  const commands = [
    ...(conditions ? [`set_operating_conditions ${conditions}`] : []),
    'set_propagated_clock clock',
    'write_sdf -digits 5 delays.sdf',
    'set_power_activity -global -activity 1 -duty 0.5',
    'sta::redirect_file_begin power.txt',
    'sta::set_debug power 3',
    'report_power -digits 5',
    'sta::redirect_file_end',
  ];
  return withOpenSta(netlist, withGround, commands, context, async (output, folder) => {
    const read = (name: string): Promise<string> => readFile(path.join(folder, name), 'utf8');
    const trace = await read('power.txt');
    const pins = readEnergies(trace);
    const [, leakageW] = /^Total +\S+ +\S+ +(\S+)/m.exec(trace) ?? [];
    if (!trace.includes(' energy = ') || !leakageW)
      throw new Error(`This OpenSTA does not trace report_power as 2.0.17 does:\n${output.slice(-1000)}`);
    return { delaysPs: readDelays(await read('delays.sdf')), pins, leakageMw: 1000 * Number(leakageW) };
  });
}
