/**
 * The part of a cell library that the flow uses, as plain JSON in fixed units: um2, fF, ps, fJ and nW.
 * The names of cells and pins hold only letters, digits and underscores, so they are safe in scripts and netlists.
 */
export interface CellLibrary {
  id: string;
  /** The user's text. */
  name: string;
  voltageV: number;
  cells: Cell[];
  /** Present if the library names a default wire-load model. The flow does not apply it. */
  hasWireLoadModel?: true;
  /** Cells left out for a fault in their description: how many, and the first of them. Absent if there are none. */
  skipped?: { count: number; cells: SkippedCell[] };
}

/** Both fields hold the user's text. */
export interface SkippedCell {
  name: string;
  /** A sentence with the file, the line and the cause. */
  fault: string;
}

/** An input that is held at a constant. */
export interface Tie {
  pin: string;
  value: 0 | 1;
}

export interface Cell {
  name: string;
  areaUm2: number;
  leakageNw: number;
  /** For a flip-flop: data, then clock. For a clock gate: enable, then clock. */
  inputs: InputPin[];
  output: string;
  /** Character i is the output when input j equals bit j of i. For a flip-flop, the output by captured data. */
  truthTable: string;
  arcs: TimingArc[];
  /** Internal energy of one output transition at a typical load; charging that load is not included. */
  energyFj: number;
  /** Null for any other cell. Every flip-flop acts as a plain one on the rising edge. */
  flipFlop: Clocked | null;
  /** Present for an integrated clock gate. It passes the pulse that ends a cycle in which it is enabled. */
  clockGate?: Clocked;
}

export interface InputPin {
  name: string;
  capacitanceFf: number;
  /** Internal energy of one transition of this pin. A library that version 0.1 imported has none. */
  energyFj?: number;
}

/** What a flip-flop and a clock gate have in common. */
export interface Clocked {
  /** The mean over both edges of the first input, at a typical slew. */
  setupPs: number;
  /** By that input's slew, as it rises and as it falls. Where these are absent, `setupPs` stands for both. */
  setupTablesPs?: [Table, Table];
  /** Of a clock cycle in which the output stays as it is; charging the clock pin is included. */
  clockEnergyFj: number;
  /** Its set, reset, enable, scan and test pins. They are not among `inputs`, and its figures are those with them tied. */
  ties?: Tie[];
}

export interface TimingArc {
  /** Index into the cell's inputs. */
  input: number;
  sense: 'positive' | 'negative' | 'both';
  /** For a rising, then a falling output. */
  delayPs: [Table, Table];
  slewPs: [Table, Table];
}

/** `values[slew][load]`, interpolated and extrapolated linearly. Each axis has at least two entries. */
export interface Table {
  slewsPs: number[];
  loadsFf: number[];
  values: number[][];
}

/** The one flip-flop that a library keeps. */
export function flipFlopOf({ cells }: CellLibrary): Cell {
  return cells.filter(({ flipFlop }) => flipFlop)[0];
}

/** The one clock gate that a library keeps, if it has any. */
export function clockGateOf({ cells }: CellLibrary): Cell | undefined {
  return cells.find(({ clockGate }) => clockGate);
}

export function clockedPartOf({ flipFlop, clockGate }: Cell): Clocked | undefined {
  return flipFlop ?? clockGate;
}

export function tiesOf(cell: Cell): Tie[] {
  return clockedPartOf(cell)?.ties ?? [];
}
