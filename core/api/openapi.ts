import { z } from 'zod';
import { errorSchema } from './common';
import { methodAndPath, ROUTES, type Route } from './routes';

type JsonObject = Record<string, unknown>;

/** An OpenAPI 3.1 description of every route, from the schemas that check the requests. */
export function openApiDescription(version: string): JsonObject {
  const schemas: JsonObject = {};

  function jsonSchema(schema: z.ZodType, io: 'input' | 'output'): JsonObject {
    const text = JSON.stringify(z.toJSONSchema(schema, { io, unrepresentable: 'any' }));
    const { $schema: _, $defs, ...rest } = JSON.parse(text.replaceAll('#/$defs/', '#/components/schemas/'));
    Object.assign(schemas, $defs);
    return rest;
  }

  function content(type: string, schema: z.ZodType, io: 'input' | 'output'): JsonObject {
    return { content: { [type]: { schema: jsonSchema(schema, io) } } };
  }

  function operation(operationId: string, route: Route): JsonObject {
    const inPath = [...route.at.matchAll(/[:*](\w+)/g)].map(([, name]) => name);
    const inQuery = Object.entries(
      route.query ? (jsonSchema(route.query, 'input').properties as object) : {},
    );
    const file = { content: { '*/*': { schema: { type: 'string', format: 'binary' } } } };
    return {
      operationId,
      summary: route.summary,
      ...(operationId === 'health' && { security: [] }),
      parameters: [
        ...inPath.map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } })),
        ...inQuery.map(([name, schema]) => ({ name, in: 'query', description: schema.description, schema })),
      ],
      ...(route.body && { requestBody: content('application/json', route.body, 'input') }),
      ...(route.form && { requestBody: content('multipart/form-data', route.form, 'input') }),
      responses: {
        [route.status ?? 200]: {
          description: route.summary,
          ...(route.response ? content('application/json', route.response, 'output') : file),
        },
        default: { $ref: '#/components/responses/Error' },
      },
    };
  }

  const paths: Record<string, JsonObject> = {};
  for (const [name, route] of Object.entries(ROUTES)) {
    const { method, path } = methodAndPath(route);
    const template = path.replace(/[:*](\w+)/g, '{$1}');
    paths[template] = { ...paths[template], [method.toLowerCase()]: operation(name, route) };
  }
  return {
    openapi: '3.1.0',
    info: { title: 'ORBGRAND Explorer', version },
    security: [{ token: [] }, {}],
    paths,
    components: {
      schemas,
      responses: {
        Error: { description: 'An error', ...content('application/json', errorSchema, 'output') },
      },
      securitySchemes: {
        token: { type: 'http', scheme: 'bearer', description: 'ORBGRAND_TOKEN, where it is set.' },
      },
    },
  };
}
