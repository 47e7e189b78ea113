/**
 * The part of a cell library that the flow uses, as plain JSON in fixed units: um2, fF, ps, fJ and nW.
 * Names hold only letters, digits and underscores, so they are safe in scripts and netlists.
 */
export interface CellLibrary {
  id: string;
  /** The user's text. */
  name: string;
  voltageV: number;
  cells: Cell[];
}

export interface Cell {
  name: string;
  areaUm2: number;
  leakageNw: number;
  /** For a flip-flop: data, then clock. */
  inputs: { name: string; capacitanceFf: number }[];
  output: string;
  /** Character i is the output when input j equals bit j of i. For a flip-flop, the output by captured data. */
  truthTable: string;
  arcs: TimingArc[];
  /** Internal energy of one output transition at a typical load; charging that load is not included. */
  energyFj: number;
  /** Null for a gate. Every flip-flop is a plain one on the rising edge. */
  flipFlop: { setupPs: number; clockEnergyFj: number } | null;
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
