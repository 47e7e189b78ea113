import { z } from 'zod';
import { MAX_SWEEP_POINTS } from '../sweeps/value-list';
import { nameSchema, statusCountsSchema, statusSchema, timeSchema } from './common';
import { pointSummarySchema } from './points';

const valueSchema = z.union([z.number(), z.string().max(100_000), z.null()]);

const gridSchema = z
  .record(z.string(), z.union([valueSchema, z.array(valueSchema).max(MAX_SWEEP_POINTS)]))
  .describe('By parameter: a value, a text such as "4..8" or "64..1024 x2", or a list of these.');
export type SweepGrid = z.infer<typeof gridSchema>;

export const sweepExtensionSchema = z.strictObject({
  parameters: z
    .union([gridSchema, z.array(gridSchema).min(1).max(MAX_SWEEP_POINTS)], {
      error: 'must give each parameter a value or a list, such as {"n": [32], "qMax": [64, 128]}',
    })
    .describe('A grid, or a list of grids whose points are taken together.'),
});

export const sweepRequestSchema = sweepExtensionSchema.extend({
  name: nameSchema.optional(),
  synthesisOnly: z.boolean().default(false).describe('Skips simulation; such points are unverified.'),
});
export type SweepRequest = z.input<typeof sweepRequestSchema>;

export const sweepRenameSchema = z.strictObject({ name: nameSchema });

export const MAX_LISTED_SKIPS = 200;

const skipsShape = {
  invalidCount: z.int(),
  invalid: z
    .array(
      z.object({
        values: z.record(z.string(), valueSchema),
        message: z.string(),
        field: z.string().optional(),
        nearest: z.union([z.number(), z.string()]).optional(),
      }),
    )
    .describe(`The first ${MAX_LISTED_SKIPS} combinations that are skipped, each with its reason.`),
};

export const sweepPreviewSchema = z.object({
  newCount: z.int().describe('Points that would be queued.'),
  knownCount: z.int().describe('Points that are done or under way already.'),
  duplicateCount: z.int().describe('Combinations that are the same point as another.'),
  ...skipsShape,
  estimatedSeconds: z
    .number()
    .describe('For the new points, on the workers alive, or on one if there is none.'),
});
export type SweepPreview = z.infer<typeof sweepPreviewSchema>;

export const sweepSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  status: statusSchema.describe('done once no point is queued or running, however they ended.'),
  grids: z
    .array(gridSchema)
    .describe('As submitted, then one for each extension. Send them as `parameters` to clone.'),
  synthesisOnly: z.boolean(),
  createdAt: timeSchema,
  pointCount: z.int(),
  counts: statusCountsSchema,
  secondsLeft: z.number().nullable().describe('An estimate; null when it is done or no worker is alive.'),
});
export type SweepSummary = z.infer<typeof sweepSummarySchema>;

export const queuedSweepSchema = sweepSummarySchema.extend(skipsShape);
export type QueuedSweep = z.infer<typeof queuedSweepSchema>;

export const sweepSchema = sweepSummarySchema.extend({ points: z.array(pointSummarySchema) });
export type Sweep = z.infer<typeof sweepSchema>;

export const sweepQuerySchema = z.object({
  offset: z.coerce.number<number>().int().min(0).max(1e9).default(0),
  limit: z.coerce
    .number<number>()
    .int()
    .min(0)
    .max(MAX_SWEEP_POINTS)
    .default(MAX_SWEEP_POINTS)
    .describe('Points to include. Use 0 to follow progress.'),
});

export const sweepRetrySchema = z.strictObject({
  stale: z.boolean().default(false).describe('Also re-runs results from an older flow.'),
});

export const EXPORT_FORMATS = ['csv', 'json', 'latex'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export const exportQuerySchema = z.object({ format: z.enum(EXPORT_FORMATS).default('csv') });
