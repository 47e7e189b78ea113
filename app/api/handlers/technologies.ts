import type { TechnologyImport, TechnologySummary } from '#core/api/technologies';
import { type CellLibrary, tiesOf } from '#core/cell-library';
import { FPGAS, type Fpga, fpgaOf } from '#core/fpga/families';
import { clockGateNote } from '#core/library-notes';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import { builtinLibrary } from '#flow/technology/builtin';
import { storableText } from '#server/database';
import { getJob } from '#server/queries/jobs';
import {
  deleteTechnology,
  getTechnology,
  type ImportOrder,
  type ImportResult,
  listTechnologies,
  requestImport,
} from '#server/queries/technologies';
import { DELETED, type Handlers, pageOf } from '../handler';

const NOT_IMPORTED = { builtin: true, fileNames: [], dontUse: [], createdAt: null };

function builtin(): { summary: TechnologySummary; library: CellLibrary } {
  const library = builtinLibrary();
  const { id, name, voltageV, cells } = library;
  return {
    library,
    summary: { id, name, kind: 'cells', voltageV, cellCount: cells.length, ...NOT_IMPORTED },
  };
}

function fpgaSummary({ id, name, voltageV }: Fpga): TechnologySummary {
  return { id, name, kind: 'fpga', voltageV, cellCount: 0, ...NOT_IMPORTED };
}

async function importState(id: string): Promise<TechnologyImport> {
  const { job, input, result } = await getJob<ImportOrder, ImportResult>('technologyImport', id);
  return { ...job, name: input.name, technologyId: result?.technologyId ?? null, notes: result?.notes ?? [] };
}

export const technologyHandlers = {
  listTechnologies: async ({ query }) =>
    pageOf([builtin().summary, ...(await listTechnologies()), ...FPGAS.map(fpgaSummary)], query),
  importTechnology: async ({ form: { name, files, dontUse } }) => {
    const fileNames = files.map((file) => storableText(file.name.slice(0, 200)));
    const order = {
      name,
      fileNames,
      dontUse: storableText(dontUse)
        .split(/[\s,;]+/)
        .filter(Boolean),
    };
    return importState(await requestImport(order, files));
  },
  getTechnologyImport: ({ id }) => importState(id),
  getTechnology: async ({ id }) => {
    const fpga = fpgaOf({ technology: id });
    if (fpga) {
      return {
        ...fpgaSummary(fpga),
        cells: [],
        clockGateNote: 'An FPGA’s flip-flops have enables, so no clock is gated.',
        hasWireLoadModel: false,
        skippedCellCount: 0,
        skippedCells: [],
      };
    }
    const { summary, library } = id === BUILTIN_TECHNOLOGY ? builtin() : await getTechnology(id);
    const cells = library.cells.map((cell) => ({
      name: cell.name,
      areaUm2: cell.areaUm2,
      leakageNw: cell.leakageNw,
      inputCount: cell.inputs.length,
      isFlipFlop: cell.flipFlop !== null,
      isClockGate: !!cell.clockGate,
      tiedPins: tiesOf(cell),
    }));
    const { count = 0, cells: skippedCells = [] } = library.skipped ?? {};
    return {
      ...summary,
      cells,
      clockGateNote: clockGateNote(library),
      hasWireLoadModel: !!library.hasWireLoadModel,
      skippedCellCount: count,
      skippedCells,
    };
  },
  deleteTechnology: ({ id }) => deleteTechnology(id).then(() => DELETED),
} satisfies Partial<Handlers>;
