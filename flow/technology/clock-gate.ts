import { type Cell, type CellLibrary, flipFlopOf } from '#core/cell-library';
import { gatesWith, NAND2, smallest } from './characteristics';

/** The area of a multiplexer that holds one bit, in two-input NANDs. */
const HOLD_NANDS = 1.5;

/**
 * The narrowest register that gains from this gate: the gate is smaller than the multiplexers that it replaces,
 * and takes less energy than it saves on a register that loads in half of all cycles.
 */
export function leastGatedWidth(library: CellLibrary, { areaUm2, clockGate }: Cell): number {
  const holdUm2 = HOLD_NANDS * smallest(gatesWith(library.cells, NAND2)).areaUm2;
  const savedFj = (flipFlopOf(library).flipFlop?.clockEnergyFj ?? 0) / 2;
  const byEnergy = savedFj > 0 ? (clockGate?.clockEnergyFj ?? 0) / savedFj : 0;
  return Math.floor(Math.max(areaUm2 / holdUm2, byEnergy)) + 1;
}

/** What `clockGating = off` builds on. */
export function withoutClockGate(library: CellLibrary): CellLibrary {
  return { ...library, cells: library.cells.filter(({ clockGate }) => !clockGate) };
}
