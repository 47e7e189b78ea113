import type { Page, PageQuery } from '#core/api/common';
import type { Answer, Parsed, RouteName } from '#core/api/routes';

/** A request that has passed its route's schemas. */
export interface Asked<Name extends RouteName> {
  id: string;
  name: string;
  query: Parsed<Name, 'query'>;
  body: Parsed<Name, 'body'>;
  form: Parsed<Name, 'form'>;
}

export type Handlers = { [Name in RouteName]: (asked: Asked<Name>) => Promise<Answer<Name>> };

export const DELETED = { deleted: true } as const;

export function pageOf<Item>(all: readonly Item[], { offset, limit }: PageQuery): Page<Item> {
  return { items: all.slice(offset, offset + limit), total: all.length, offset, limit };
}

/** A file to save. `stem` may be the user's text. */
export function download(content: BodyInit, mediaType: string, stem: string, extension: string): Response {
  const safeStem = stem
    .normalize('NFKD')
    .replace(/[^\w-]+/g, '-')
    .replace(/^-+|-+$/g, '')
    .slice(0, 80);
  return new Response(content, {
    headers: {
      'content-type': typeof content === 'string' ? `${mediaType}; charset=utf-8` : mediaType,
      'content-disposition': `attachment; filename="${safeStem || 'orbgrand'}.${extension}"`,
    },
  });
}
