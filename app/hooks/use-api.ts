import { useEffect } from 'react';
import useSWR, { type SWRResponse } from 'swr';
import { type ApiError, type Call, routeUrl } from '#core/api/client';
import type { Answer, RouteName } from '#core/api/routes';
import { api } from './api';

export type ApiRequest<T> = SWRResponse<T, ApiError>;

interface Options<T> {
  /** Milliseconds between refreshes, perhaps chosen by the data; 0, the default, for none. */
  refreshMs?: number | ((data: T | undefined) => number);
  /** Shows the last call's data while a new one loads. Default false. */
  keepPrevious?: boolean;
}

const RETRY_MS = 3000;

/** What `load` gives, or nothing while `key` is null. Components that use one key share their data. */
export function useLoaded<T>(
  key: string | null,
  load: () => Promise<T>,
  options: Options<T> = {},
): ApiRequest<T> {
  const { refreshMs = 0, keepPrevious } = options;
  const request = useSWR<T, ApiError>(key, load, {
    keepPreviousData: keepPrevious,
    dedupingInterval: 300,
    shouldRetryOnError: false,
  });
  const { data, error, mutate } = request;
  let waitMs = typeof refreshMs === 'function' ? refreshMs(data) : refreshMs;
  if (error) waitMs = error.status === 0 || error.status >= 500 ? RETRY_MS : 0;

  // SWR's own polling never resumes once its interval was 0, as when a finished sweep is extended.
  useEffect(() => {
    if (waitMs === 0 || key === null) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stopped = false;
    const wait = (): void => {
      if (!stopped) timer = setTimeout(() => (document.hidden ? wait() : mutate().then(wait, wait)), waitMs);
    };
    wait();
    return () => {
      stopped = true;
      clearTimeout(timer);
    };
  }, [waitMs, key, mutate]);
  return request;
}

/** A route's answer, or nothing while `call` is null. */
export function useApi<Name extends RouteName>(
  route: Name,
  call: Call<Name> | null = {},
  options?: Options<Answer<Name>>,
): ApiRequest<Answer<Name>> {
  const key = call && routeUrl(route, call) + (call.body ? JSON.stringify(call.body) : '');
  return useLoaded(key, () => api(route, call ?? {}), options);
}
