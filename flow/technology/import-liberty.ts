import { createHash } from 'node:crypto';
import type { Cell, CellLibrary } from '#core/cell-library';
import { InputError, quote } from '#core/input-error';
import {
  BUFFER,
  cellResponse,
  gatesWith,
  INVERTER,
  NAND2,
  type Typical,
  typicalConditions,
} from './characteristics';
import { type Candidate, readCell } from './liberty-cell';
import { type LibertyFile, libertyTexts } from './liberty-files';
import { parseLiberty, subgroups } from './liberty-syntax';
import { LibertyValues } from './liberty-values';

export interface LibertyImport {
  name: string;
  files: readonly LibertyFile[];
  /** Cell names; `*` stands for any characters and `?` for one. */
  dontUse: readonly string[];
}

const NEEDED_GATES = { inverter: INVERTER, buffer: BUFFER, 'two-input NAND': NAND2 };

function matchesGlob(name: string, glob: string): boolean {
  // reachable[i]: the glob so far matches the first i characters.
  let reachable = Array.from({ length: name.length + 1 }, (_, i) => i === 0);
  for (const mark of glob) {
    const before = reachable;
    const first = before.indexOf(true);
    if (first < 0) return false;
    reachable = before.map((_, i) =>
      mark === '*' ? i >= first : i > 0 && before[i - 1] && (mark === '?' || mark === name[i - 1]),
    );
  }
  return reachable[name.length];
}

/** Every usable cell of the files, with the supply voltage. */
export async function readLibertyCells({
  files,
  dontUse,
}: Omit<LibertyImport, 'name'>): Promise<{ cells: Cell[]; voltageV: number }> {
  if (files.length === 0) throw new InputError('Give at least one Liberty file.', 'files');
  const candidates = new Map<string, Candidate>();
  const unmatched = new Set(dontUse);
  let voltageV: number | undefined;
  for (const { name, text } of await libertyTexts(files)) {
    for (const library of parseLiberty(text, name)) {
      const values = new LibertyValues(library, name);
      voltageV ??= values.voltageV;
      if (values.voltageV !== voltageV) {
        values.fail(
          library,
          `this library is for ${values.voltageV} V and an earlier one for ${voltageV} V; give files of one corner`,
        );
      }
      for (const group of subgroups(library, 'cell')) {
        const excludedBy = dontUse.filter((glob) => matchesGlob(group.args[0] ?? '', glob));
        for (const glob of excludedBy) unmatched.delete(glob);
        const candidate = excludedBy.length === 0 && readCell(group, values);
        if (candidate && !candidates.has(candidate.name)) candidates.set(candidate.name, candidate);
      }
    }
  }
  for (const glob of unmatched)
    throw new InputError(`No cell of the library matches ${quote(glob)}.`, 'dontUse');
  const usable = [...candidates.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  checkSufficient(usable, files, dontUse.length > 0);
  const typical = typicalConditions(usable);
  return { cells: usable.map((candidate) => candidate.complete(typical)), voltageV: voltageV ?? 0 };
}

function checkSufficient(usable: Candidate[], files: readonly LibertyFile[], someExcluded: boolean): void {
  const missing = Object.entries(NEEDED_GATES)
    .filter(([, table]) => gatesWith(usable, table).length === 0)
    .map(([name]) => name);
  if (!usable.some((cell) => cell.flipFlop))
    missing.push('flip-flop (rising edge, with data and clock as its only inputs)');
  if (missing.length === 0) return;
  const hint = someExcluded
    ? 'Check the cells not to use.'
    : 'If the library comes as several files, give them all.';
  const names = files.map(({ name }) => name).join(', ');
  throw new InputError(
    `${names}: there is no usable ${missing.join(', no ')}. A usable cell has an area, a function and delay tables. ${hint}`,
    'files',
  );
}

/** The flow does not size gates, so it keeps the smallest cell of each function, and the larger buffers that are faster. */
function chooseCells(cells: Cell[], { slewPs, loadFf }: Typical): Cell[] {
  const delayPs = (cell: Cell): number => cellResponse(cell, 'delayPs', slewPs, loadFf);
  const heavyDelayPs = (cell: Cell): number => cellResponse(cell, 'delayPs', slewPs, 10 * loadFf);
  const chosen: Cell[] = [];
  for (const cell of cells.toSorted((a, b) => a.areaUm2 - b.areaUm2 || delayPs(a) - delayPs(b))) {
    const rivals = cell.flipFlop
      ? chosen.filter(({ flipFlop }) => flipFlop)
      : gatesWith(chosen, cell.truthTable);
    const isBuffer = !cell.flipFlop && cell.truthTable === BUFFER;
    if (rivals.every((rival) => isBuffer && heavyDelayPs(cell) < heavyDelayPs(rival))) chosen.push(cell);
  }
  return chosen;
}

function withSafeNames(cell: Cell, index: number): Cell {
  const isSafe = (name: string): boolean => /^(?!orbgrand_|IQN?$)[A-Za-z]\w{0,99}$/.test(name);
  const pinsAreSafe = [...cell.inputs.map(({ name }) => name), cell.output].every(isSafe);
  return {
    ...cell,
    name: isSafe(cell.name) ? cell.name : `_${index}_${cell.name.replace(/\W/g, '_').slice(0, 60)}`,
    inputs: cell.inputs.map((input, i) => (pinsAreSafe ? input : { ...input, name: `I${i}` })),
    output: pinsAreSafe ? cell.output : 'O',
  };
}

/** Reduces Liberty files to what the flow uses. The same cells give the same id, whatever their name and order. */
export async function importLiberty(request: LibertyImport): Promise<CellLibrary> {
  const { cells: usable, voltageV } = await readLibertyCells(request);
  const cells = chooseCells(usable, typicalConditions(usable)).map(withSafeNames);
  const digest = createHash('sha256')
    .update(JSON.stringify([voltageV, cells]))
    .digest('hex');
  return { id: `lib-${digest.slice(0, 12)}`, name: request.name, voltageV, cells };
}
