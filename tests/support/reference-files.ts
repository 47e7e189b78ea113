import { existsSync } from 'node:fs';
import path from 'node:path';

/** Third-party matrices and cell libraries that the project does not ship. Tests that need them skip without. */
const folder = process.env.ORBGRAND_REFERENCE_DIR ?? path.resolve(import.meta.dirname, '../../../shared');

export const hasReferenceFiles = existsSync(path.join(folder, 'codes'));

export function referenceFile(...parts: string[]) {
  return path.join(folder, ...parts);
}
