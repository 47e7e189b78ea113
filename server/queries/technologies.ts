import type { TechnologySummary } from '#core/api/technologies';
import type { CellLibrary } from '#core/cell-library';
import { BUILTIN_TECHNOLOGIES } from '#core/parameters';
import { asJson, database, newId, type Transaction } from '../database';
import type { Technology as TechnologyRow } from '../generated/client';
import { found, Refusal } from '../refusal';
import { replaceArtifacts, storeBlob } from '../store/artifacts';
import { requestJob } from './jobs';
import { changingRequests } from './point-requests';

/** The files themselves are the job's artifacts, named by their place in `fileNames`. */
export interface ImportOrder {
  name: string;
  fileNames: string[];
  dontUse: string[];
}

export interface ImportResult {
  technologyId: string;
  /** A stored result may have none. */
  notes?: string[];
}

function summaryOf({
  fileNames,
  dontUse,
  createdAt,
  id,
  name,
  voltageV,
  cellCount,
}: Omit<TechnologyRow, 'library'>): TechnologySummary {
  const lists = { fileNames: fileNames as string[], dontUse: dontUse as string[] };
  return {
    id,
    name,
    kind: 'cells',
    builtin: false,
    voltageV,
    cellCount,
    ...lists,
    createdAt: createdAt.toISOString(),
  };
}

export async function listTechnologies(): Promise<TechnologySummary[]> {
  return (
    await database().technology.findMany({ omit: { library: true }, orderBy: { createdAt: 'asc' } })
  ).map(summaryOf);
}

export async function getTechnology(
  id: string,
): Promise<{ summary: TechnologySummary; library: CellLibrary }> {
  const row = found(await database().technology.findUnique({ where: { id } }), 'technology', id);
  return { summary: summaryOf(row), library: row.library as unknown as CellLibrary };
}

export async function requestImport(order: ImportOrder, files: readonly Blob[]): Promise<string> {
  const hashes = new Map<string, string>();
  for (const [place, file] of files.entries()) {
    hashes.set(String(place), await storeBlob(new Uint8Array(await file.arrayBuffer())));
  }
  return database().$transaction(async (tx) => {
    // Never the same job twice: the technology that an earlier one made may have been deleted.
    const id = await requestJob('technologyImport', order, { identity: newId(), tx });
    await replaceArtifacts(tx, id, hashes);
    return id;
  });
}

export async function storeTechnology(
  tx: Transaction,
  library: CellLibrary,
  { name, fileNames, dontUse }: ImportOrder,
): Promise<void> {
  const { id, voltageV, cells } = library;
  const data = { name, fileNames, dontUse, voltageV, cellCount: cells.length, library: asJson(library) };
  await tx.technology.upsert({ where: { id }, create: { id, ...data }, update: data, select: { id: true } });
}

export function deleteTechnology(id: string): Promise<void> {
  return changingRequests(async (tx) => {
    if (BUILTIN_TECHNOLOGIES.includes(id)) throw new Refusal(409, 'A built-in technology cannot be deleted.');
    const points = await tx.point.count({ where: { parameters: { path: ['technology'], equals: id } } });
    if (points > 0)
      throw new Refusal(409, `The technology is in use (points: ${points}). Delete those sweeps first.`);
    found((await tx.technology.deleteMany({ where: { id } })).count || null, 'technology', id);
  });
}
