import { z } from 'zod';
import { parseInput } from '#core/api/parse-input';
import { MAX_BODY_BYTES, type Route } from '#core/api/routes';
import { InputError } from '#core/input-error';
import { Refusal } from '#server/refusal';

/** The body, refused as soon as it is known to be too long. */
async function cappedBody(request: Request, maxBytes: number): Promise<Blob> {
  const tooLarge = new Refusal(413, `The request is larger than the limit of ${maxBytes / 2 ** 20} MB.`);
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge;
  const reader = request.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > maxBytes) throw tooLarge;
    chunks.push(read.value);
  }
  return new Blob(chunks);
}

async function jsonOf(body: Blob): Promise<unknown> {
  const text = await body.text();
  try {
    return text.trim() ? JSON.parse(text) : {};
  } catch (error) {
    throw new InputError(`The body is not JSON: ${(error as Error).message}`);
  }
}

async function fieldsOf(body: Blob, contentType: string, schema: z.ZodObject): Promise<unknown> {
  const data = await new Response(body, { headers: { 'content-type': contentType } }).formData().catch(() => {
    throw new InputError('The body must be multipart/form-data.');
  });
  return Object.fromEntries(
    Object.entries(schema.shape).map(([key, field]) => [
      key,
      field instanceof z.ZodArray ? data.getAll(key) : data.get(key) || undefined,
    ]),
  );
}

/** The parts that the route takes, each checked by its schema. */
export async function readRequest(
  request: Request,
  url: URL,
  route: Route,
): Promise<Record<'query' | 'body' | 'form', unknown>> {
  const { query, body, form, maxBytes = MAX_BODY_BYTES } = route;
  const contentType = request.headers.get('content-type') ?? '';
  return {
    query: query && parseInput(query, Object.fromEntries(url.searchParams)),
    body: body && parseInput(body, await jsonOf(await cappedBody(request, maxBytes))),
    form: form && parseInput(form, await fieldsOf(await cappedBody(request, maxBytes), contentType, form)),
  };
}
