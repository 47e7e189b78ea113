import { isIP } from 'node:net';
import { hostname } from 'node:os';
import type { Settings } from '../settings';

export function isLoopback(host: string): boolean {
  return host === 'localhost' || host === '::1' || (isIP(host) === 4 && host.startsWith('127.'));
}

/** Where a browser on this machine finds the dashboard. */
export function localUrl({ host, port }: Pick<Settings, 'host' | 'port'>): string {
  const reachable = { '0.0.0.0': '127.0.0.1', '::': '::1' }[host] ?? host;
  return `http://${isIP(reachable) === 6 ? `[${reachable}]` : reachable}:${port}`;
}

/**
 * Whether a Host header names this server. A hostile page can point a name of its own at us, but a
 * bare address is never such a name.
 */
export function isExpectedHost(header: string | undefined, { host, allowedHosts }: Settings): boolean {
  const match = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/.exec(header?.toLowerCase() ?? '');
  if (!match) return false;
  const name = match[1] ?? match[2];
  if (isLoopback(name) || allowedHosts.includes(name)) return true;
  return (
    !isLoopback(host) && (isIP(name) !== 0 || [host, hostname()].some((own) => own.toLowerCase() === name))
  );
}

/** Whether a request was made by our own pages, or by something that is not a browser. */
export function isOwnOrigin(headers: {
  origin?: string;
  host?: string;
  'sec-fetch-site'?: unknown;
}): boolean {
  if (headers.origin === undefined)
    return [undefined, 'same-origin', 'none'].includes(headers['sec-fetch-site'] as string);
  return URL.canParse(headers.origin) && new URL(headers.origin).host === headers.host?.toLowerCase();
}
