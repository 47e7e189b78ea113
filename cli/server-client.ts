import { Option } from 'commander';
import { type ApiClient, ApiError, apiClient } from '#core/api/client';
import { InputError } from '#core/input-error';
import { dataFolder } from '#server/data-folder';
import { readSettings } from '#server/settings';
import { localUrl } from '#server/web/addresses';
import { folderHolder } from './launcher/folder-lock';

/** The server is out of reach for now. */
export class Unreachable extends Error {}

export function urlOption(): Option {
  return new Option('--url <url>', "the server; by default this machine's").env('ORBGRAND_URL');
}

export function serverUrl(given = process.env.ORBGRAND_URL): string {
  if (!given) return (!process.env.PORT && folderHolder(dataFolder())?.url) || localUrl(readSettings());
  if (URL.canParse(given) && /^https?:\/\//.test(given)) return new URL(given).origin;
  throw new InputError("The server's URL must look like http://host:3000.");
}

/** Its errors are in the command line's terms: what the server refuses as bad input is an InputError. */
export function serverClient(url: string): ApiClient {
  const { token } = readSettings();
  const call = apiClient((route, init) => {
    const headers = { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) };
    return fetch(url + route, { ...init, headers }).catch(({ cause }) => {
      throw new Unreachable(
        `Cannot reach ${url} (${cause?.code ?? cause?.message}). Is \`orbgrand start\` running?`,
      );
    });
  });
  return (route, request) =>
    call(route, request).catch((error) => {
      if (!(error instanceof ApiError)) throw error;
      if (error.status === 401)
        throw new Error(`${url} wants ${token ? 'another' : 'a'} token. Set ORBGRAND_TOKEN.`);
      if (error.status >= 502) throw new Unreachable(error.message);
      throw [400, 404, 413].includes(error.status) ? new InputError(error.message, error.field) : error;
    });
}
