import { z } from 'zod';
import { SCHEDULES } from '../parameters';
import { SCHEDULE_FORMATS } from '../schedules/schedule-text';
import { jobSchema } from './jobs';

const typedNumber = z.union([z.number(), z.string()]).optional();

export const scheduleRequestSchema = z.strictObject({
  n: typedNumber,
  qMax: typedNumber,
  schedule: z.enum(SCHEDULES).optional(),
  qLut: typedNumber,
  trainingSnrDb: typedNumber.describe(
    'The Eb/N0 at which the LUT is trained; by default that of design points.',
  ),
});
export type ScheduleRequest = z.infer<typeof scheduleRequestSchema>;

export const scheduleResultSchema = z.object({
  firstPatterns: z.array(z.array(z.int())).describe('The first 64, as sorted positions.'),
  trainingSnrDb: z.number().nullable().describe('Null with no LUT.'),
  coverage: z
    .number()
    .nullable()
    .describe('The share of frames with errors that the LUT corrects; null with no LUT.'),
  shares: z.array(z.number()).describe('The part of the coverage that each pattern of the LUT gives.'),
});
export type ScheduleResult = z.infer<typeof scheduleResultSchema>;

export const scheduleJobSchema = jobSchema.extend({
  spec: z.object({
    n: z.int(),
    qMax: z.int(),
    schedule: z.enum(SCHEDULES),
    qLut: z.int(),
    trainingSnrDb: z.number(),
  }),
  result: scheduleResultSchema.nullable(),
});
export type ScheduleJob = z.infer<typeof scheduleJobSchema>;

export const scheduleDownloadQuerySchema = z.object({
  format: z
    .enum(SCHEDULE_FORMATS)
    .default('text')
    .describe('Positions, one pattern a line, or words for $readmemh.'),
});
