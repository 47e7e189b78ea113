import { ApiError } from '#core/api/client';
import { isFinished } from '#core/api/common';
import type { PointDetail } from '#core/api/points';
import { api } from './api';
import { LIVE_MS } from './use-activity';
import { type ApiRequest, useLoaded } from './use-api';

function skipIfGone(error: unknown): never[] {
  if (error instanceof ApiError && error.status === 404) return [];
  throw error;
}

/** These points in full and in order, without any that no longer exist. */
export function usePointDetails(ids: readonly string[]): ApiRequest<PointDetail[]> {
  const load = async (): Promise<PointDetail[]> =>
    (await Promise.all(ids.map((id) => api('getPoint', { id }).catch(skipIfGone)))).flat();
  return useLoaded(`details of ${ids}`, load, {
    keepPrevious: true,
    refreshMs: (details) => (details?.every(({ status }) => isFinished(status)) ? 0 : 2 * LIVE_MS),
  });
}
