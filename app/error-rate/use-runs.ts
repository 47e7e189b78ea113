import { ApiError } from '#core/api/client';
import { isFinished } from '#core/api/common';
import type { ErrorRateRun } from '#core/api/error-rates';
import { api } from '../hooks/api';
import { type ApiRequest, useLoaded } from '../hooks/use-api';

export interface Runs {
  items: ErrorRateRun[];
  total: number;
  /** Those asked for that are on the server no longer. */
  missingIds: string[];
}

async function runOrNothing(id: string): Promise<ErrorRateRun[]> {
  try {
    return [await api('getErrorRateRun', { id })];
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return [];
    throw error;
  }
}

async function loadRuns(ids: readonly string[], limit: number): Promise<Runs> {
  const newest = await api('listErrorRateRuns', { query: { limit } });
  const isIn = (runs: readonly ErrorRateRun[], id: string): boolean => runs.some((run) => run.id === id);
  const olderIds = newest.total > limit ? ids.filter((id) => !isIn(newest.items, id)) : [];
  const items = [...newest.items, ...(await Promise.all(olderIds.map(runOrNothing))).flat()];
  return { items, total: newest.total, missingIds: ids.filter((id) => !isIn(items, id)) };
}

/** The newest runs and those of `ids`, kept fresh while any is unfinished. */
export function useRuns(ids: readonly string[], limit: number): ApiRequest<Runs> {
  return useLoaded(`error-rate-runs ${limit} ${ids.toSorted()}`, () => loadRuns(ids, limit), {
    keepPrevious: true,
    refreshMs: (runs) => (runs?.items.some(({ status }) => !isFinished(status)) ? 700 : 0),
  });
}
