// The grid that the search is judged on. Evaluating it takes long, so its results are kept in the data folder.
import { appendFile, mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import { pointKey } from '#core/design-point';
import { type Evaluation, FLOW_VERSION } from '#core/evaluation';
import { expandGrid } from '#core/sweeps/grid';
import { evaluatePoint } from '#flow/evaluate';
import { FolderCache } from '#flow/folder-cache';
import { dataFolder } from '#server/data-folder';

export const GRID_WORKLOAD = { code: 'bch-15-7', targetBler: 1e-4 };

export const GRID_VALUES = {
  n: [16],
  rMin: [0.5],
  qMax: [8, 16, 32, 64],
  qS: [4, 8, 32],
  b: [3, 4, 6],
  schedule: ['la-ilwo', 'ilwo', 'lwo', 'hamming'],
  sorter: ['full'],
  architecture: ['programmable'],
  mapping: ['area', 'speed'],
};

/** A line that an interruption cut short is evaluated again. */
async function readKept(file: string): Promise<Evaluation[]> {
  const text = await readFile(file, 'utf8').catch(() => '');
  return text.split('\n').flatMap((line) => {
    try {
      return [JSON.parse(line)];
    } catch {
      return [];
    }
  });
}

/** The full evaluation of every point of the grid, by `pointKey`. */
export async function evaluateGrid(cores: number): Promise<Map<string, Evaluation>> {
  const file = path.join(dataFolder(), 'bench', `search-grid-flow-${FLOW_VERSION}.jsonl`);
  await mkdir(path.dirname(file), { recursive: true });
  const kept = new Map((await readKept(file)).map((result) => [pointKey(result.point), result]));
  const { points } = expandGrid({ ...GRID_WORKLOAD, ...GRID_VALUES });
  const context = {
    cache: new FolderCache(path.join(dataFolder(), 'cache')),
    signal: new AbortController().signal,
    cores,
    log: () => {},
    onStep: () => {},
    saveArtifact: async () => {},
  };
  const results = new Map<string, Evaluation>();
  for (const point of points) {
    let result = kept.get(pointKey(point));
    if (!result) {
      console.error(`Evaluating point ${results.size + 1} of ${points.length} into ${file}`);
      result = await evaluatePoint({ point, code: builtinCode(point.code) as LinearCode }, context);
      if (result.verification.frames === 0) throw new Error(result.verification.note);
      await appendFile(file, `\n${JSON.stringify(result)}`);
    }
    results.set(pointKey(point), result);
  }
  return results;
}
