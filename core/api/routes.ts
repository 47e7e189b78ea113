import { z } from 'zod';
import { INTERFACES } from '../stream-interface';
import {
  addedCodeSchema,
  codeDetailSchema,
  codeRequestSchema,
  codeSummarySchema,
  codeUploadSchema,
} from './codes';
import { deletedSchema, described, pageQuerySchema, pageSchema } from './common';
import { errorRateRequestSchema, errorRateRunSchema } from './error-rates';
import { activitySchema, healthSchema, logQuerySchema, logSchema } from './jobs';
import { pointTableQuerySchema, pointTableSchema } from './point-table';
import {
  frontQuerySchema,
  frontsSchema,
  paperBuildsSchema,
  pointDetailSchema,
  pointFilterSchema,
  pointListQuerySchema,
  pointSummarySchema,
} from './points';
import { scheduleDownloadQuerySchema, scheduleJobSchema, scheduleRequestSchema } from './schedules';
import { SEARCH_ROUTES } from './searches';
import {
  exportQuerySchema,
  queuedSweepSchema,
  sweepExtensionSchema,
  sweepPreviewSchema,
  sweepQuerySchema,
  sweepRenameSchema,
  sweepRequestSchema,
  sweepRetrySchema,
  sweepSchema,
  sweepSummarySchema,
} from './sweeps';
import {
  MAX_LIBERTY_UPLOAD_BYTES,
  technologyDetailSchema,
  technologyImportSchema,
  technologySummarySchema,
  technologyUploadSchema,
} from './technologies';

export const MAX_BODY_BYTES = 4 * 2 ** 20;

export interface Route {
  /** The method and the path. `:id` is one segment and `*name` the rest of the path. */
  at: `${'GET' | 'POST' | 'PATCH' | 'DELETE'} /api/${string}`;
  summary: string;
  query?: z.ZodObject;
  /** A JSON body. */
  body?: z.ZodType;
  /** A multipart body. */
  form?: z.ZodObject;
  /** MAX_BODY_BYTES when left out. */
  maxBytes?: number;
  /** 200 when left out. */
  status?: 201 | 202;
  /** Left out where the answer is a file. */
  response?: z.ZodType;
}

/** The whole HTTP API. It drives the router, the client and the OpenAPI description. The first match wins. */
export const ROUTES = {
  health: { at: 'GET /api/health', summary: '200 once database and queue answer', response: healthSchema },
  openApi: {
    at: 'GET /api/openapi.json',
    summary: 'This description',
    response: described<object>('OpenAPI 3.1'),
  },
  activity: {
    at: 'GET /api/activity',
    summary: 'Workers alive, points by status and time left',
    response: activitySchema,
  },

  previewSweep: {
    at: 'POST /api/sweeps/preview',
    summary: 'Count what a sweep would queue',
    body: sweepRequestSchema,
    response: sweepPreviewSchema,
  },
  createSweep: {
    at: 'POST /api/sweeps',
    summary: 'Queue a sweep',
    body: sweepRequestSchema,
    status: 201,
    response: queuedSweepSchema,
  },
  listSweeps: {
    at: 'GET /api/sweeps',
    summary: 'Sweeps, newest first',
    query: pageQuerySchema,
    response: pageSchema(sweepSummarySchema),
  },
  getSweep: {
    at: 'GET /api/sweeps/:id',
    summary: 'A sweep and its points',
    query: sweepQuerySchema,
    response: sweepSchema,
  },
  renameSweep: {
    at: 'PATCH /api/sweeps/:id',
    summary: 'Rename a sweep',
    body: sweepRenameSchema,
    response: sweepSummarySchema,
  },
  extendSweep: {
    at: 'POST /api/sweeps/:id/extend',
    summary: 'Add points to a sweep',
    body: sweepExtensionSchema,
    response: queuedSweepSchema,
  },
  cancelSweep: {
    at: 'POST /api/sweeps/:id/cancel',
    summary: 'Cancel its unfinished points; those that another sweep awaits go on for that sweep',
    response: sweepSummarySchema,
  },
  retrySweep: {
    at: 'POST /api/sweeps/:id/retry',
    summary: 'Queue its failed and cancelled points again',
    body: sweepRetrySchema,
    response: sweepSummarySchema,
  },
  deleteSweep: {
    at: 'DELETE /api/sweeps/:id',
    summary: 'Delete a sweep, and the points that no other sweep uses',
    response: deletedSchema,
  },
  exportSweep: {
    at: 'GET /api/sweeps/:id/export',
    summary: 'Its points as CSV, JSON or LaTeX',
    query: exportQuerySchema,
  },

  listPoints: {
    at: 'GET /api/points',
    summary: 'Points, filtered and sorted',
    query: pointListQuerySchema,
    response: pageSchema(pointSummarySchema),
  },
  pointTable: {
    at: 'GET /api/points/table',
    summary: 'Many points in a compact form',
    query: pointTableQuerySchema,
    response: pointTableSchema,
  },
  fronts: {
    at: 'GET /api/points/front',
    summary: 'Pareto fronts of the verified points',
    query: frontQuerySchema,
    response: frontsSchema,
  },
  exportPoints: {
    at: 'GET /api/points/export',
    summary: 'Points as CSV, JSON or LaTeX',
    query: pointFilterSchema.extend(exportQuerySchema.shape),
  },
  getPoint: {
    at: 'GET /api/points/:id',
    summary: 'A point with its steps, evaluation and list of artifacts',
    response: pointDetailSchema,
  },
  rerunPoint: {
    at: 'POST /api/points/:id/rerun',
    summary: 'Evaluate a finished point again',
    body: z.strictObject({ simulate: z.boolean().default(false).describe('Lifts synthesis only.') }),
    response: pointDetailSchema,
  },
  pointLog: {
    at: 'GET /api/points/:id/log',
    summary: 'Its log, from a cursor on',
    query: logQuerySchema,
    response: logSchema,
  },
  pointArtifact: { at: 'GET /api/points/:id/artifacts/*name', summary: 'One of its files, as plain text' },
  pointBundle: {
    at: 'GET /api/points/:id/bundle',
    summary: 'All its files, as a zip that reproduces its figures',
  },
  pointRtl: {
    at: 'GET /api/points/:id/rtl',
    summary: 'Its RTL alone, as a zip with files.f',
    query: z.object({
      interface: z
        .string()
        .optional()
        .describe(`One of ${INTERFACES.join(', ')}; native by default.`),
      llrsPerBeat: z
        .string()
        .optional()
        .describe(
          'For axi-stream: a power of two up to N. By default, as many as the decoder takes in a cycle.',
        ),
    }),
  },

  paperBuilds: {
    at: 'GET /api/paper',
    summary: "Our builds of the paper's designs",
    response: paperBuildsSchema,
  },
  buildPaper: {
    at: 'POST /api/paper',
    summary: "Queue those of the paper's designs that have no result",
    response: paperBuildsSchema,
  },

  listCodes: {
    at: 'GET /api/codes',
    summary: "The paper's codes, then the users'",
    query: pageQuerySchema,
    response: pageSchema(codeSummarySchema),
  },
  createCode: {
    at: 'POST /api/codes',
    summary: 'Add a code from pasted text or a form',
    body: codeRequestSchema,
    status: 201,
    response: addedCodeSchema,
  },
  uploadCode: {
    at: 'POST /api/codes/upload',
    summary: 'Add a code from a file',
    form: codeUploadSchema,
    status: 201,
    response: addedCodeSchema,
  },
  getCode: { at: 'GET /api/codes/:id', summary: 'A code with its H', response: codeDetailSchema },
  confirmCode: {
    at: 'POST /api/codes/:id/confirm',
    summary: 'Say that a code is the one that was meant, which drops its warnings',
    response: codeDetailSchema,
  },
  deleteCode: {
    at: 'DELETE /api/codes/:id',
    summary: 'Delete a code that no point or run uses',
    response: deletedSchema,
  },

  listTechnologies: {
    at: 'GET /api/technologies',
    summary: "The built-in cells, then the users' libraries, then the FPGAs",
    query: pageQuerySchema,
    response: pageSchema(technologySummarySchema),
  },
  importTechnology: {
    at: 'POST /api/technologies',
    summary: 'Queue the import of Liberty files',
    form: technologyUploadSchema,
    maxBytes: MAX_LIBERTY_UPLOAD_BYTES,
    status: 202,
    response: technologyImportSchema,
  },
  getTechnologyImport: {
    at: 'GET /api/technologies/imports/:id',
    summary: 'How an import is going',
    response: technologyImportSchema,
  },
  getTechnology: {
    at: 'GET /api/technologies/:id',
    summary: 'A technology with its usable cells',
    response: technologyDetailSchema,
  },
  deleteTechnology: {
    at: 'DELETE /api/technologies/:id',
    summary: 'Delete a technology that no point uses',
    response: deletedSchema,
  },

  createErrorRateRun: {
    at: 'POST /api/error-rate-runs',
    summary: 'Queue a BLER curve, or find it done',
    body: errorRateRequestSchema,
    status: 201,
    response: errorRateRunSchema,
  },
  listErrorRateRuns: {
    at: 'GET /api/error-rate-runs',
    summary: 'Runs with their points, newest first',
    query: pageQuerySchema,
    response: pageSchema(errorRateRunSchema),
  },
  getErrorRateRun: {
    at: 'GET /api/error-rate-runs/:id',
    summary: 'A run with the points so far',
    response: errorRateRunSchema,
  },
  cancelErrorRateRun: {
    at: 'POST /api/error-rate-runs/:id/cancel',
    summary: 'Stop a run and keep its points',
    response: errorRateRunSchema,
  },
  deleteErrorRateRun: {
    at: 'DELETE /api/error-rate-runs/:id',
    summary: 'Delete a run',
    response: deletedSchema,
  },

  createSchedule: {
    at: 'POST /api/schedules',
    summary: 'Queue a schedule and its LUT training, or find it done',
    body: scheduleRequestSchema,
    status: 201,
    response: scheduleJobSchema,
  },
  getSchedule: {
    at: 'GET /api/schedules/:id',
    summary: 'A schedule with its coverage',
    response: scheduleJobSchema,
  },
  downloadSchedule: {
    at: 'GET /api/schedules/:id/download',
    summary: 'Its patterns as a file',
    query: scheduleDownloadQuerySchema,
  },

  ...SEARCH_ROUTES,
} as const satisfies Record<string, Route>;

export type RouteName = keyof typeof ROUTES;

type Part<Name extends RouteName, Key extends keyof Route> =
  (typeof ROUTES)[Name] extends Record<Key, infer Value> ? Value : never;

/** A route's query, body or form as it is sent, and as it is once parsed. */
export type Sent<Name extends RouteName, Key extends 'query' | 'body' | 'form'> = z.input<Part<Name, Key>>;
export type Parsed<Name extends RouteName, Key extends 'query' | 'body' | 'form'> = z.output<Part<Name, Key>>;

/** What a route answers: its JSON, or for a file the Response itself. */
export type Answer<Name extends RouteName> = [Part<Name, 'response'>] extends [never]
  ? Response
  : z.output<Part<Name, 'response'>>;

export function methodAndPath({ at }: Route): { method: string; path: string } {
  const [method, path] = at.split(' ');
  return { method, path };
}
