import type { ErrorBody } from './common';
import { type Answer, methodAndPath, ROUTES, type RouteName, type Sent } from './routes';

export interface Call<Name extends RouteName> {
  id?: string;
  /** An artifact's name. */
  name?: string;
  query?: Sent<Name, 'query'>;
  body?: Sent<Name, 'body'>;
  form?: Sent<Name, 'form'>;
  signal?: AbortSignal;
}

export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly status: number;
  readonly field?: string;
  readonly nearest?: number | string;

  constructor(status: number, { message, field, nearest }: ErrorBody['error']) {
    super(message);
    this.status = status;
    this.field = field;
    this.nearest = nearest;
  }
}

/** A route's path and query, for a link or a cache key. */
export function routeUrl<Name extends RouteName>(route: Name, { id, name, query }: Call<Name> = {}): string {
  const path = methodAndPath(ROUTES[route])
    .path.replace('*name', () => (name ?? '').split('/').map(encodeURIComponent).join('/'))
    .replace(':id', () => encodeURIComponent(id ?? ''));
  const given = Object.entries(query ?? {}).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([key, value]) => [key, String(value)])).toString();
  return search ? `${path}?${search}` : path;
}

function formData(fields: object): FormData {
  const data = new FormData();
  for (const [key, given] of Object.entries(fields)) {
    for (const value of [given].flat()) if (value !== undefined) data.append(key, value);
  }
  return data;
}

/** Calls a route by name. A 4xx or 5xx is thrown as an ApiError. */
export type ApiClient = <Name extends RouteName>(route: Name, call?: Call<Name>) => Promise<Answer<Name>>;

/** `send` does the I/O: in a page it is `(url, init) => fetch(url, init)`. */
export function apiClient(send: (url: string, init: RequestInit) => Promise<Response>): ApiClient {
  return async (route, call = {}) => {
    const { body, form, signal } = call;
    const response = await send(routeUrl(route, call), {
      method: methodAndPath(ROUTES[route]).method,
      headers: body ? { 'content-type': 'application/json' } : {},
      body: form ? formData(form) : JSON.stringify(body),
      signal,
    });
    if (response.ok) return 'response' in ROUTES[route] ? response.json() : response;
    const answer: Partial<ErrorBody> | null = await response.json().catch(() => null);
    const fallback = { message: `The server answered ${response.status} ${response.statusText}.` };
    throw new ApiError(response.status, answer?.error?.message ? answer.error : fallback);
  };
}
