import { z } from 'zod';
import type { RunPoint, RunSpec } from '../error-rate/run-spec';
import { described } from './common';
import { jobSchema } from './jobs';

export const errorRateRequestSchema = z
  .record(z.string(), z.unknown())
  .describe('The options of `orbgrand bler`, in camel case. The same options give the same run.');

export const errorRateRunSchema = jobSchema.extend({
  spec: described<RunSpec>('The request, completed with defaults.'),
  codeName: z.string(),
  points: z
    .array(described<RunPoint>('snrDb, bler with its 95 % interval from low to high, and averageQueries.'))
    .describe('Those that have arrived, by rising SNR.'),
});
export type ErrorRateRun = z.infer<typeof errorRateRunSchema>;
