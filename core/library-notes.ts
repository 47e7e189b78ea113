import {
  type CellLibrary,
  clockGateOf,
  flipFlopOf,
  type SkippedCell,
  type Tie,
  tiesOf,
} from './cell-library';
import { formatCount } from './format';
import type { DesignPoint } from './point-fields';

/** A message spells out this many skipped cells, and counts the rest. */
const MAX_NAMED = 5;

export const WIRE_LOAD_NOTE =
  'The library’s wire-load model is not applied, so a timer that applies it will give a slower clock.';

/** `RN tied to 1 and SE tied to 0`. */
export function describeTies(ties: readonly Tie[]): string {
  return new Intl.ListFormat('en-GB').format(ties.map(({ pin, value }) => `${pin} tied to ${value}`));
}

export function flipFlopNote(library: CellLibrary): string {
  const { name, flipFlop } = flipFlopOf(library);
  const ties = flipFlop?.ties ? `, with ${describeTies(flipFlop.ties)}` : '';
  return `Registers use the flip-flop ${name}${ties}.`;
}

export function clockGateNote(library: CellLibrary): string {
  const gate = clockGateOf(library);
  if (gate) {
    const ties = tiesOf(gate);
    return `The clock gate is ${gate.name}${ties.length > 0 ? `, with ${describeTies(ties)}` : ''}.`;
  }
  if (flipFlopOf(library).inputs[0].energyFj !== undefined)
    return 'The library has no usable clock gate, so nothing is gated.';
  return 'Version 0.1 imported this library, without its clock gates and with energies that are too low. Nothing is gated until its files are imported again.';
}

export const UNGATED_NOTE =
  'Clock gating is off: every flip-flop is clocked in every cycle, and keeps its value through a multiplexer.';

/** Whether a design's clock is gated, and if not, why. */
export function gatingNote(
  point: Pick<DesignPoint, 'clockGating'>,
  library: CellLibrary,
  gateCount: number,
): string {
  if (point.clockGating === 'off') return UNGATED_NOTE;
  if (!clockGateOf(library)) return clockGateNote(library);
  return `Idle registers get no clock: the design has ${formatCount(gateCount, 'clock gate')}.`;
}

/** `count` is the number of all skipped cells, of which `cells` may be only the first. */
export function skippedCellNotes(cells: readonly SkippedCell[], count = cells.length): string[] {
  const named = cells.slice(0, MAX_NAMED).map(({ name, fault }) => `Skipped the cell ${name}: ${fault}`);
  const rest = count - named.length;
  return rest > 0 ? [...named, `Skipped ${formatCount(rest, 'more cell')} with faults.`] : named;
}

/** What a user should know of an imported library, one sentence an entry. */
export function libraryNotes(library: CellLibrary): string[] {
  return [
    flipFlopNote(library),
    clockGateNote(library),
    ...(library.hasWireLoadModel ? [WIRE_LOAD_NOTE] : []),
    ...skippedCellNotes(library.skipped?.cells ?? [], library.skipped?.count),
  ];
}
