// What an evaluation says of a design on an FPGA.
import type { Block } from '../blocks';
import type { Resources } from './families';

/** The part that a placed cell belongs to. The harness stands in for pins that the device lacks. */
export type PlacedPart = Block | 'harness';

/** The cells of one part, each as the column and row of its tile. A logic cell also has its place there, from 0 to 7. */
export interface PlacedCells {
  logic: [x: number, y: number, slot: number][];
  ram: [x: number, y: number][];
}

export type Placement = Partial<Record<PlacedPart, PlacedCells>>;

/** A logic cell is one LUT with one flip-flop, which can only be that LUT's own. So they outnumber both. */
export interface LogicCells {
  decoder: number;
  /** 0 where the ports have pins. */
  harness: number;
}

export type Routing =
  | { outcome: 'routed'; seed: number; logicCells: LogicCells; placement: Placement }
  /** Too many LUTs, flip-flops or block RAMs, or else too many logic cells once they were packed. */
  | { outcome: 'tooLarge'; logicCells?: LogicCells }
  /** There are enough logic cells, but nextpnr gave up on placing or routing them, or ran out of time. */
  | { outcome: 'congested'; logicCells: LogicCells }
  | { outcome: 'noRouter'; reason: string };

export interface Utilisation {
  total: Resources;
  byBlock: Record<Block, Resources>;
  /** The family's primitives. */
  cellsByType: Record<string, number>;
}

export interface FpgaReport extends Utilisation {
  /** Null for a family that is not routed. */
  routing: Routing | null;
  /** Whether the design fits the device that it is routed on, or else any of its family's. */
  fits: boolean;
  /** Whether it fits, by how much it does not, and why it has no clock if it has none. */
  note: string;
}
