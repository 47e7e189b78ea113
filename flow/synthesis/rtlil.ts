import { ToolError } from '../tool';

/** A module of Yosys's text format, with every signal as bit numbers. Bits 0 and 1 are the constants. */
export interface RtlilModule {
  /** Its attributes that begin with `orbgrand_`, by the rest of their names. */
  marks: Record<string, string>;
  bitCount: number;
  /** In the order of declaration. */
  ports: { name: string; isInput: boolean; bits: number[] }[];
  cells: { type: string; name: string; marks: Record<string, string>; pins: Map<string, number[]> }[];
  /** Pairs of bits that are one net. */
  joined: number[];
}

/** The text of each module of a design, by name, with no attributes but ours, `top` and a memory's `no_rw_check`. */
export function splitModules(design: string): Map<string, string> {
  const bare = design.replace(/^ *attribute \\(?!orbgrand_|top |no_rw_check ).*\n/gm, '');
  const modules = new Map<string, string>();
  for (const { 1: name, index } of bare.matchAll(/^(?:attribute .*\n)*module (\S+)\n/gm)) {
    modules.set(name, bare.slice(index, bare.indexOf('\nend\n', index) + 5));
  }
  return modules;
}

/** The template that a module comes from: `$paramod$1f0c\orbgrand_lane` gives `orbgrand_lane`. */
export function templateName(module: string): string {
  return module.split('\\')[1];
}

/** The name of the module that Yosys has marked as the top one. */
export function topModule(modules: ReadonlyMap<string, string>): string {
  for (const [name, text] of modules) if (/^attribute \\top /m.test(text)) return name;
  throw new ToolError('Yosys wrote a design without a top module.');
}

/** Those of a module's parameters that are whole numbers or single bits. */
export function parametersOf(moduleText: string): Record<string, string> {
  const found = moduleText.matchAll(/^ {2}parameter \\(\w+) (?:1')?(\d+)$/gm);
  return Object.fromEntries(Array.from(found, ([, name, value]) => [name, value]));
}

export function cellTypes(moduleText: string): string[] {
  return [...new Set(Array.from(moduleText.matchAll(/^ {2}cell (\S+) /gm), (match) => match[1]))];
}

function marksIn(attributes: string): Record<string, string> {
  const found = attributes.matchAll(/attribute \\orbgrand_(\w+) "?([^"\n]*)/g);
  return Object.fromEntries(Array.from(found, ([, name, value]) => [name, value]));
}

/** The module's own marks. */
export function marksOf(moduleText: string): Record<string, string> {
  return marksIn(moduleText.slice(0, moduleText.search(/^module /m)));
}

/** Its cells without their pins, which is much quicker than `parseModule`. */
export function cellsOf(moduleText: string): Omit<RtlilModule['cells'][number], 'pins'>[] {
  const found = moduleText.matchAll(/^((?: {2}attribute .*\n)*) {2}cell (\S+) .(\S+)$/gm);
  return Array.from(found, ([, attributes, type, name]) => ({ type, name, marks: marksIn(attributes) }));
}

/** The module with only its ports. */
export function blackBox(moduleText: string): string {
  const ports = moduleText.match(/^ {2}wire .*\b(input|output) \d+ .*\n/gm) ?? [];
  return `attribute \\blackbox 1\n${/^module .*\n/m.exec(moduleText)?.[0]}${ports.join('')}end\n`;
}

type Wires = Map<string, { first: number; width: number }>;

/** Takes one signal off the front of `words`, which is reversed, and gives its bits from the lowest. */
function takeSignal(words: string[], wires: Wires): number[] {
  const word = words.pop() ?? '';
  if (word === '{') {
    const parts: number[][] = [];
    while (words.at(-1) !== '}') parts.push(takeSignal(words, wires));
    words.pop();
    return ([] as number[]).concat(...parts.reverse());
  }
  const sized = /^(\d+)'s?([01xz]*)$/.exec(word);
  if (sized) return Array.from({ length: Number(sized[1]) }, (_, i) => Number(sized[2].at(-1 - i) === '1'));
  if (/^-?\d+$/.test(word)) return Array.from({ length: 32 }, (_, i) => (Number(word) >> i) & 1);
  const wire = wires.get(word);
  if (!wire) throw new ToolError(`Yosys wrote a netlist with an unknown signal ${word}.`);
  const [high, low = high] = words.at(-1)?.startsWith('[')
    ? (words.pop() ?? '').slice(1, -1).split(':').map(Number)
    : [wire.width - 1, 0];
  const bits: number[] = [];
  for (let bit = low; bit <= high; bit++) bits.push(wire.first + bit);
  return bits;
}

export function parseModule(text: string): RtlilModule {
  const module: RtlilModule = { marks: {}, bitCount: 2, ports: [], cells: [], joined: [] };
  const wires: Wires = new Map();
  let cell: RtlilModule['cells'][number] | undefined;
  let marks: Record<string, string> = {};
  for (const line of text.split('\n')) {
    const words = line.trim().split(/ +/).reverse();
    const keyword = words.pop();
    if (keyword === 'attribute') {
      const [, name] = words[words.length - 1].split('\\orbgrand_');
      if (name) marks[name] = words[0].replaceAll('"', '');
    } else if (keyword === 'module') {
      [module.marks, marks] = [marks, {}];
    } else if (keyword === 'wire') {
      const option = (name: string): number =>
        words.includes(name) ? Number(words[words.indexOf(name) - 1]) : 0;
      const width = words.includes('width') ? option('width') : 1;
      wires.set(words[0], { first: module.bitCount, width });
      module.bitCount += width;
      const position = option('input') + option('output');
      if (position > 0)
        module.ports[position - 1] = {
          name: words[0].slice(1),
          isInput: option('input') > 0,
          bits: takeSignal([words[0]], wires),
        };
    } else if (keyword === 'cell') {
      cell = { type: words[1], name: words[0].slice(1), marks, pins: new Map() };
      marks = {};
      module.cells.push(cell);
    } else if (keyword === 'end') {
      cell = undefined;
    } else if (keyword === 'connect' && cell) {
      cell.pins.set((words.pop() ?? '').slice(1), takeSignal(words, wires));
    } else if (keyword === 'connect') {
      const [left, right] = [takeSignal(words, wires), takeSignal(words, wires)];
      for (const [i, bit] of left.entries()) module.joined.push(bit, right[i]);
    }
  }
  return module;
}
