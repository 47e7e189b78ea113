import { z } from 'zod';
import { nameSchema, timeSchema } from './common';
import { jobSchema } from './jobs';

export const MAX_LIBERTY_UPLOAD_BYTES = 256 * 2 ** 20;

export const technologySummarySchema = z.object({
  id: z.string().describe('The value of the `technology` parameter. It comes from the content.'),
  name: z.string(),
  kind: z.enum(['cells', 'fpga']).describe('A library of standard cells, or an FPGA.'),
  builtin: z.boolean(),
  voltageV: z.number(),
  cellCount: z.int().describe('Cells that the flow can use; 0 for an FPGA.'),
  fileNames: z.array(z.string()),
  dontUse: z.array(z.string()),
  createdAt: timeSchema.nullable(),
});
export type TechnologySummary = z.infer<typeof technologySummarySchema>;

export const technologyDetailSchema = technologySummarySchema.extend({
  cells: z.array(
    z.object({
      name: z.string(),
      areaUm2: z.number(),
      leakageNw: z.number(),
      inputCount: z.int(),
      isFlipFlop: z.boolean(),
      isClockGate: z.boolean(),
      tiedPins: z
        .array(z.object({ pin: z.string(), value: z.literal([0, 1]) }))
        .describe(
          "A flip-flop's set, reset, enable and scan pins, or a clock gate's test pin, held constant. `inputCount` leaves them out.",
        ),
    }),
  ),
  clockGateNote: z.string().describe('Which clock gate is used, or why there is none.'),
  hasWireLoadModel: z
    .boolean()
    .describe('Whether the library names a default wire-load model, which is not applied.'),
  skippedCellCount: z.int().describe('Cells that were left out for a fault in their description.'),
  skippedCells: z
    .array(z.object({ name: z.string(), fault: z.string() }))
    .describe('The first of those cells, each with its file, line and cause.'),
});
export type TechnologyDetail = z.infer<typeof technologyDetailSchema>;

export const technologyUploadSchema = z.object({
  name: nameSchema,
  dontUse: z.string().max(20_000).default('').describe('Cell names or globs, separated by spaces or commas.'),
  files: z
    .array(z.file())
    .min(1, 'must hold a Liberty file')
    .max(64)
    .describe('Liberty files, plain or gzipped.'),
});

/** A worker reads the files. A library that it refuses is a failed import, whose `error` gives the cause. */
export const technologyImportSchema = jobSchema.extend({
  name: z.string(),
  technologyId: z.string().nullable().describe('Set once it is done.'),
  notes: z
    .array(z.string())
    .describe('Once it is done: the flip-flop in use with its tied pins, and what was left out.'),
});
export type TechnologyImport = z.infer<typeof technologyImportSchema>;
