// The grid that the search is judged on. Evaluating it takes long, so it uses the data folder's cache.
import path from 'node:path';
import pLimit from 'p-limit';
import { builtinCode } from '#core/codes/catalogue';
import type { LinearCode } from '#core/codes/linear-code';
import { pointKey } from '#core/design-point';
import type { Evaluation } from '#core/evaluation';
import { ARCHITECTURES } from '#core/parameters';
import { expandGrid } from '#core/sweeps/grid';
import { evaluatePoint } from '#flow/evaluate';
import { FolderCache } from '#flow/folder-cache';
import { dataFolder } from '#server/data-folder';

export const GRID_WORKLOAD = { code: 'bch-15-7', targetBler: 1e-4 };

export const GRID_VALUES = {
  n: [16],
  rMin: [0.5],
  qMax: [16, 32, 48, 64],
  qS: [2, 8, 16],
  b: [3, 5],
  schedule: ['ilwo'],
  sorter: ['auto'],
  architecture: [...ARCHITECTURES],
  sorterDepth: [0],
  mapping: ['area', 'speed'],
};

/** The full evaluation of every point of the grid, by `pointKey`. */
export async function evaluateGrid(cores: number): Promise<Map<string, Evaluation>> {
  const { points } = expandGrid({ ...GRID_WORKLOAD, ...GRID_VALUES });
  const context = {
    cache: new FolderCache(path.join(dataFolder(), 'cache')),
    signal: new AbortController().signal,
    cores: 1,
    log: () => {},
    onStep: () => {},
  };
  const inTurn = pLimit(cores);
  const evaluations = await Promise.all(
    points.map((point, index) =>
      inTurn(async () => {
        console.error(`Point ${index + 1} of ${points.length}`);
        const result = await evaluatePoint({ point, code: builtinCode(point.code) as LinearCode }, context);
        if (result.verification.frames === 0) throw new Error(result.verification.note);
        return result;
      }),
    ),
  );
  return new Map(evaluations.map((result) => [pointKey(result.point), result]));
}
