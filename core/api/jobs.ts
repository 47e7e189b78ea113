import { z } from 'zod';
import { statusCountsSchema, statusSchema, timeSchema } from './common';

/** What every piece of queued work shows, be it a point, an error-rate run, a schedule or an import. */
export const jobSchema = z.object({
  id: z.string(),
  status: statusSchema,
  progress: z.number().nullable().describe('The share that is done, from 0 to 1, where that is known.'),
  error: z.string().nullable().describe('Why it failed.'),
  createdAt: timeSchema,
  startedAt: timeSchema.nullable(),
  finishedAt: timeSchema.nullable(),
});
export type Job = z.infer<typeof jobSchema>;

export const logQuerySchema = z.object({
  after: z.coerce.number<number>().int().min(0).default(0).describe('The cursor of the previous answer.'),
});

export const logSchema = z.object({
  lines: z.array(z.string()),
  cursor: z.int(),
  finished: z.boolean().describe('True once no more lines will come.'),
});
export type Log = z.infer<typeof logSchema>;

export const workerSchema = z.object({
  id: z.string(),
  host: z.string(),
  cores: z.int(),
  memoryGb: z.number(),
  slots: z.int().describe('Points that it evaluates at once.'),
  tools: z
    .record(z.string(), z.string().nullable())
    .describe('Version by tool; null for one that is missing.'),
  startedAt: timeSchema,
  seenAt: timeSchema,
  jobs: z.array(z.object({ id: z.string(), kind: z.string() })).describe('What it is running.'),
});
export type WorkerInfo = z.infer<typeof workerSchema>;

export const activitySchema = z.object({
  workers: z.array(workerSchema).describe('Those alive. With none, nothing that is queued will start.'),
  points: statusCountsSchema,
  secondsLeft: z.number().nullable().describe('An estimate for all unfinished points; null with no worker.'),
  tokenRequired: z
    .boolean()
    .describe('Whether ORBGRAND_TOKEN is set. A form that posts to /sign-out ends a session.'),
  revision: z.string().describe('Changes whenever a point starts or ends, or joins or leaves a sweep.'),
});
export type Activity = z.infer<typeof activitySchema>;

export const healthSchema = z.object({ status: z.literal('ok'), queue: z.enum(['postgres', 'redis']) });
