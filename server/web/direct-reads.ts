// Next spends about 5 ms on every request before a route sees it, which is more than most reads take.
// So once Next has loaded the API, reads go straight to it.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

type Api = (request: Request) => Promise<Response>;

// On globalThis, because Next's bundle has its own copy of this module.
const shared = globalThis as { orbgrandApi?: Api };

const COMPRESS_FROM_BYTES = 16_384;

export function offerDirectReads(api: Api): void {
  shared.orbgrandApi = api;
}

/** False if the request is left to Next. */
export async function readDirectly(
  { method, url = '', headers, socket }: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  if (!shared.orbgrandApi || method !== 'GET' || !url.startsWith('/api/')) return false;
  const answer = await shared.orbgrandApi(new Request(`http://localhost${url}`));
  let body = Buffer.from(await answer.arrayBuffer());
  for (const [name, value] of answer.headers) response.setHeader(name, value);
  // Within one machine, compressing takes longer than sending.
  const isRemote = socket.remoteAddress !== socket.localAddress || 'x-forwarded-for' in headers;
  if (isRemote && body.length >= COMPRESS_FROM_BYTES && /\bgzip\b/.test(String(headers['accept-encoding']))) {
    body = await promisify(gzip)(body, { level: 1 });
    response.setHeader('content-encoding', 'gzip').setHeader('vary', 'accept-encoding');
  }
  response.writeHead(answer.status, { 'content-length': body.length }).end(body);
  return true;
}
