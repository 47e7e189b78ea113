import { buildCode } from '#core/codes/build-code';
import { readCodeFile } from '#core/codes/read-code-file';
import { addCode, deleteCode, findCode, listCodes } from '#server/queries/codes';
import { found } from '#server/refusal';
import { DELETED, type Handlers, pageOf } from '../handler';

export const codeHandlers = {
  listCodes: async ({ query }) => pageOf(await listCodes(), query),
  createCode: async ({ body: { name, text, form } }) =>
    form
      ? addCode(buildCode(form), 'form', name)
      : addCode(readCodeFile(new TextEncoder().encode(text), ''), 'file', name),
  uploadCode: async ({ form: { name, file } }) =>
    addCode(readCodeFile(new Uint8Array(await file.arrayBuffer()), file.name), 'file', name),
  getCode: async ({ id }) => found(await findCode(id), 'code', id),
  deleteCode: ({ id }) => deleteCode(id).then(() => DELETED),
} satisfies Partial<Handlers>;
