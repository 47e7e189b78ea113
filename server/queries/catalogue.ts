import type { Catalogue } from '#core/design-point';
import { database, type Transaction } from '../database';

/** The users' codes and technologies, as far as checking a design point needs them. */
export async function loadCatalogue(tx: Transaction = database()): Promise<Catalogue> {
  return {
    codes: await tx.code.findMany({ select: { id: true, n: true, k: true } }),
    technologies: await tx.technology.findMany({ select: { id: true } }),
  };
}
