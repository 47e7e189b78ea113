import { ApiError, apiClient } from '#core/api/client';

/** Calls a route by name and throws an ApiError, whose status is 0 if the server cannot be reached. */
export const api = apiClient(async (url, init) => {
  const response = await fetch(url, init).catch(() => {
    throw new ApiError(0, { message: 'The server does not answer. Is it still running?' });
  });
  if (response.status === 401) {
    location.assign(`/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`);
  }
  return response;
});
