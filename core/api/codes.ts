import { z } from 'zod';
import { nameSchema, timeSchema } from './common';

export const codeSummarySchema = z.object({
  id: z.string().describe('The value of the `code` parameter. It comes from the content.'),
  name: z.string(),
  n: z.int(),
  k: z.int(),
  rows: z.int().describe('Rows of H as given, redundant ones included.'),
  source: z.enum(['builtin', 'file', 'form']),
  createdAt: timeSchema.nullable(),
});
export type CodeSummary = z.infer<typeof codeSummarySchema>;

export const codeDetailSchema = codeSummarySchema.extend({
  parityCheck: z.array(z.array(z.int())).describe('n - k independent rows of zeros and ones.'),
});
export type CodeDetail = z.infer<typeof codeDetailSchema>;

export const codeRequestSchema = z
  .strictObject({
    name: nameSchema.optional(),
    text: z.string().optional().describe('H as alist, dense text, CSV, MATLAB text or JSON.'),
    form: z.record(z.string(), z.unknown()).optional().describe('A family and its parameters.'),
  })
  .refine(({ text, form }) => (text === undefined) !== (form === undefined), 'Give either text or form.');
export type CodeRequest = z.infer<typeof codeRequestSchema>;

export const codeUploadSchema = z.object({ name: nameSchema.optional(), file: z.file() });
