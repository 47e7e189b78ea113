import { z } from 'zod';
import { SEARCHED_KEYS } from '../search/candidates';
import type { DecoderSnr } from '../search/knowledge';
import { ENDINGS } from '../search/next-step';
import type { Estimates } from '../search/prediction';
import { SEARCH_METRICS } from '../search/quantities';
import type { SearchSpec } from '../search/spec';
import {
  deletedSchema,
  described,
  nameSchema,
  pageQuerySchema,
  pageSchema,
  statusSchema,
  timeSchema,
} from './common';
import { designPointSchema, pointSummarySchema } from './points';

/** `parseSearch` checks the values, so that an error names the very limit or parameter at fault. */
function option(description: string): z.ZodOptional<z.ZodUnknown> {
  return z.unknown().optional().describe(description);
}

export const searchRequestSchema = z.strictObject({
  name: nameSchema.optional(),
  code: option("The code's id. Required."),
  technology: option("A technology's id; the built-in one by default."),
  targetBler: option('The BLER at which the required SNR is read; 1e-5 by default.'),
  operatingSnrDb: option('Eb/N0 at which power is given; automatic by default.'),
  limits: option(`The worst value allowed, by metric: any of ${SEARCH_METRICS.join(', ')}.`),
  objectives: option(
    'One to four of the same metrics; areaMm2, latencyNs and requiredSnrDb by default. An FPGA has lutCount, and latencyCycles unless it is routed.',
  ),
  budget: option('The most points to evaluate; 20 by default.'),
  batch: option('Points queued in each round; 2 by default.'),
  seed: option('1 by default.'),
  parameters: option(`Candidate values, as in a sweep, for any of ${SEARCHED_KEYS.join(', ')}.`),
});
export type SearchRequest = z.input<typeof searchRequestSchema>;

export const searchSummarySchema = z.object({
  id: z.string(),
  name: z.string(),
  status: statusSchema.describe('cancelled, failed and incomplete searches can be resumed.'),
  error: z.string().nullable().describe('Why it failed.'),
  ending: z
    .enum(ENDINGS)
    .nullable()
    .describe(
      'Why it is done: no candidate is left, none is likely to do better, the budget is spent, or some could not be evaluated.',
    ),
  spec: described<SearchSpec>('The request, completed with defaults. It can be sent again as it is.'),
  sweepId: z.string().nullable().describe('The sweep that holds its points, once it has any.'),
  createdAt: timeSchema,
  candidateCount: z.int(),
  trialCount: z.int().describe('Points that it has queued, which is what the budget counts.'),
});
export type SearchSummary = z.infer<typeof searchSummarySchema>;

const metricSchema = z.enum(SEARCH_METRICS);
const predictedSchema = described<Estimates>(
  'Not measured: by metric, a value and a 95 % range from low to high.',
);

export const MAX_LISTED_KNOWN = 500;

export const searchSchema = searchSummarySchema.extend({
  ruledOut: z
    .array(z.object({ metric: metricSchema, count: z.int(), bound: z.number().nullable() }))
    .describe('By limit: the candidates that cannot meet it, and the best that any of them could reach.'),
  errorRates: z.array(
    described<DecoderSnr>('A decoder, and the SNR that the error-rate engine found it needs.'),
  ),
  trials: z
    .array(z.object({ round: z.int(), predicted: predictedSchema, design: pointSummarySchema }))
    .describe('The points that it queued, in order, each with what was predicted beforehand.'),
  unevaluated: z
    .array(z.object({ design: pointSummarySchema, reason: z.string() }))
    .describe('The trials that broke off or were not simulated. Nothing is known of whether they fit.'),
  knownCount: z.int().describe('Candidates that had a verified result already, and so cost nothing.'),
  known: z.array(pointSummarySchema).describe(`The first ${MAX_LISTED_KNOWN} of them.`),
  prospects: z
    .array(z.object({ point: designPointSchema, predicted: predictedSchema }))
    .describe('Some unevaluated candidates that are predicted to be on the front.'),
  front: z.array(pointSummarySchema).describe('Of the verified designs within the limits.'),
  recommended: pointSummarySchema.nullable().describe("The front's best balance of the objectives."),
  closeCalls: z
    .array(pointSummarySchema)
    .describe(
      "Designs that no other beats, but that meet or miss a limit by less than their figure's margin.",
    ),
  nearest: z
    .object({
      design: pointSummarySchema,
      misses: z.array(
        z.object({
          metric: metricSchema,
          limit: z.number(),
          value: z.number().nullable(),
          metByOthers: z.boolean(),
        }),
      ),
    })
    .nullable()
    .describe('While nothing fits: the verified design nearest to the limits, and those that it misses.'),
});
export type Search = z.infer<typeof searchSchema>;

export const SEARCH_ROUTES = {
  createSearch: {
    at: 'POST /api/searches',
    summary: 'Start a search for the best designs within limits',
    body: searchRequestSchema.meta({ required: ['code'] }),
    status: 201,
    response: searchSchema,
  },
  listSearches: {
    at: 'GET /api/searches',
    summary: 'Searches, newest first',
    query: pageQuerySchema,
    response: pageSchema(searchSummarySchema),
  },
  getSearch: {
    at: 'GET /api/searches/:id',
    summary: 'A search with what it has found so far',
    response: searchSchema,
  },
  cancelSearch: {
    at: 'POST /api/searches/:id/cancel',
    summary: 'Stop a search and keep its results',
    response: searchSchema,
  },
  resumeSearch: {
    at: 'POST /api/searches/:id/resume',
    summary: 'Take a search up again',
    body: z.strictObject({ budget: option('A new budget, which counts the points so far too.') }),
    response: searchSchema,
  },
  deleteSearch: {
    at: 'DELETE /api/searches/:id',
    summary: 'Stop and delete a search; its sweep stays',
    response: deletedSchema,
  },
} as const;
