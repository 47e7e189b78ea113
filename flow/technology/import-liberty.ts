import { createHash } from 'node:crypto';
import { type Cell, type CellLibrary, type Clocked, clockedPartOf, tiesOf } from '#core/cell-library';
import { InputError, quote } from '#core/input-error';
import { skippedCellNotes } from '#core/library-notes';
import {
  BUFFER,
  cellResponse,
  gatesWith,
  INVERTER,
  NAND2,
  type Typical,
  typicalConditions,
} from './characteristics';
import { type LibertyFile, libertyTexts } from './liberty-files';
import { type MergedLibrary, mergeLibraries } from './liberty-library';

export interface LibertyImport {
  name: string;
  files: readonly LibertyFile[];
  /** Cell names; `*` stands for any characters and `?` for one. */
  dontUse: readonly string[];
}

const NEEDED_GATES = { inverter: INVERTER, buffer: BUFFER, 'two-input NAND': NAND2 };
/** A stored library names at most this many of its skipped cells. */
const MAX_SKIPPED_KEPT = 200;

/** Every usable cell of the files, with the supply voltage and the cells that have faults. */
export async function readLibertyCells({
  files,
  dontUse,
}: Omit<LibertyImport, 'name'>): Promise<Omit<MergedLibrary, 'usable'> & { cells: Cell[] }> {
  if (files.length === 0) throw new InputError('Give at least one Liberty file.', 'files');
  const merged = mergeLibraries(await libertyTexts(files), dontUse);
  checkSufficient(merged, files, dontUse.length > 0);
  const { usable, ...facts } = merged;
  const typical = typicalConditions(usable);
  return { cells: usable.map((candidate) => candidate.complete(typical)), ...facts };
}

function checkSufficient(
  { usable, skipped, unfitFlipFlop }: MergedLibrary,
  files: readonly LibertyFile[],
  someExcluded: boolean,
): void {
  const missing = Object.entries(NEEDED_GATES)
    .filter(([, table]) => gatesWith(usable, table).length === 0)
    .map(([name]) => name);
  const lacksFlipFlop = !usable.some((cell) => cell.flipFlop);
  if (lacksFlipFlop) missing.push('flip-flop');
  if (missing.length === 0) return;
  const hints = skippedCellNotes(skipped);
  if (lacksFlipFlop && unfitFlipFlop !== undefined) {
    hints.push(
      `Flip-flops such as ${quote(unfitFlipFlop)} do not serve. One must not be marked dont_use or special-purpose, ` +
        'must name every input in its functions, and must store one input on a rising clock edge once the others are tied.',
    );
  }
  if (someExcluded) hints.push('Check the cells not to use.');
  if (hints.length === 0) hints.push('If the library comes as several files, give them all.');
  const names = files.map(({ name }) => name).join(', ');
  throw new InputError(
    `${names}: there is no usable ${missing.join(', no ')}. A usable cell has an area, a function and delay tables. ${hints.join(' ')}`,
    'files',
  );
}

/**
 * The smallest without tied pins, else the smallest with them. At equal area a true output wins, since an inverted
 * one costs an inverter; then fewer ties, and then the order given.
 */
function bestFlipFlop(cells: Cell[]): Cell {
  const isTied = (cell: Cell): number => Math.sign(tiesOf(cell).length);
  const inverts = (cell: Cell): number => Number(cell.truthTable === INVERTER);
  return cells
    .filter(({ flipFlop }) => flipFlop)
    .sort(
      (a, b) =>
        isTied(a) - isTied(b) ||
        a.areaUm2 - b.areaUm2 ||
        inverts(a) - inverts(b) ||
        tiesOf(a).length - tiesOf(b).length,
    )[0];
}

/** The flow does not size gates, so it keeps the smallest cell of each function, and the larger buffers that are faster. */
function chooseCells(cells: Cell[], { slewPs, loadFf }: Typical): Cell[] {
  const delayPs = (cell: Cell): number => cellResponse(cell, 'delayPs', slewPs, loadFf);
  const heavyDelayPs = (cell: Cell): number => cellResponse(cell, 'delayPs', slewPs, 10 * loadFf);
  const sorted = cells.toSorted((a, b) => a.areaUm2 - b.areaUm2 || delayPs(a) - delayPs(b));
  const flipFlop = bestFlipFlop(sorted);
  const clockGate = sorted.find((cell) => cell.clockGate);
  const chosen: Cell[] = [];
  for (const cell of sorted) {
    const beats = (rival: Cell): boolean =>
      cell.truthTable === BUFFER && heavyDelayPs(cell) < heavyDelayPs(rival);
    if (clockedPartOf(cell) ? cell === flipFlop : gatesWith(chosen, cell.truthTable).every(beats))
      chosen.push(cell);
  }
  return clockGate ? [...chosen, clockGate] : chosen;
}

function withSafeNames(cell: Cell, index: number): Cell {
  const isSafe = (name: string): boolean => /^(?!orbgrand_|IQN?$)[A-Za-z]\w{0,99}$/.test(name);
  const { flipFlop, clockGate } = cell;
  const pinsAreSafe = [
    ...cell.inputs.map(({ name }) => name),
    ...tiesOf(cell).map(({ pin }) => pin),
    cell.output,
  ].every(isSafe);
  const withSafeTies = (part: Clocked): Clocked =>
    part.ties && !pinsAreSafe
      ? { ...part, ties: part.ties.map((tie, i) => ({ ...tie, pin: `T${i}` })) }
      : part;
  return {
    ...cell,
    name: isSafe(cell.name) ? cell.name : `_${index}_${cell.name.replace(/\W/g, '_').slice(0, 60)}`,
    inputs: cell.inputs.map((input, i) => (pinsAreSafe ? input : { ...input, name: `I${i}` })),
    output: pinsAreSafe ? cell.output : 'O',
    flipFlop: flipFlop && withSafeTies(flipFlop),
    ...(clockGate && { clockGate: withSafeTies(clockGate) }),
  };
}

/** Reduces Liberty files to what the flow uses. The same cells give the same id, whatever their name and order. */
export async function importLiberty(request: LibertyImport): Promise<CellLibrary> {
  const { cells: usable, voltageV, hasWireLoadModel, skipped } = await readLibertyCells(request);
  const cells = chooseCells(usable, typicalConditions(usable)).map(withSafeNames);
  const digest = createHash('sha256')
    .update(JSON.stringify([voltageV, cells]))
    .digest('hex');
  return {
    id: `lib-${digest.slice(0, 12)}`,
    name: request.name,
    voltageV,
    cells,
    ...(hasWireLoadModel && { hasWireLoadModel }),
    ...(skipped.length > 0 && {
      skipped: { count: skipped.length, cells: skipped.slice(0, MAX_SKIPPED_KEPT) },
    }),
  };
}
