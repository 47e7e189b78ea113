import type { Cell } from '#core/cell-library';
import { mean } from '../mean';
import { lookUp } from './table';

export const INVERTER = '10';
export const BUFFER = '01';
export const AND2 = '0001';
export const NAND2 = '1110';

type Timed = Pick<Cell, 'areaUm2' | 'inputs' | 'truthTable' | 'arcs'> & {
  flipFlop: unknown;
  clockGate?: unknown;
};

/** The conditions inside ordinary logic, at which single figures are read from tables. */
export interface Typical {
  pinFf: number;
  loadFf: number;
  slewPs: number;
}

export function gatesWith<T extends Timed>(cells: readonly T[], truthTable: string): T[] {
  return cells.filter((cell) => !cell.flipFlop && !cell.clockGate && cell.truthTable === truthTable);
}

export function smallest<T extends Timed>(cells: readonly T[]): T {
  return cells.reduce((best, cell) => (cell.areaUm2 < best.areaUm2 ? cell : best));
}

/** Of the slowest arc, averaged over a rising and a falling output. */
export function cellResponse(
  cell: Timed,
  kind: 'delayPs' | 'slewPs',
  slewPs: number,
  loadFf: number,
): number {
  return mean(
    [0, 1].map((edge) => Math.max(...cell.arcs.map((arc) => lookUp(arc[kind][edge], slewPs, loadFf)))),
  );
}

/** From the smallest NAND2 in a chain in which each one drives three. */
export function typicalConditions(cells: readonly Timed[]): Typical {
  const nand = smallest(gatesWith(cells, NAND2));
  const pinFf = mean(nand.inputs.map((input) => input.capacitanceFf));
  const loadFf = 3 * pinFf;
  let slewPs = 0;
  for (let stage = 0; stage < 5; stage++) slewPs = cellResponse(nand, 'slewPs', slewPs, loadFf);
  return { pinFf, loadFf, slewPs };
}
