import { exportPoints } from '#core/export/points';
import { MAX_SWEEP_POINTS } from '#core/sweeps/value-list';
import { pointsOfSweep } from '#server/queries/points';
import {
  cancelSweep,
  createSweep,
  deleteSweep,
  extendSweep,
  renameSweep,
  retrySweep,
} from '#server/queries/sweep-changes';
import { getSweep, listSweeps, previewSweep } from '#server/queries/sweeps';
import { DELETED, download, type Handlers } from '../handler';

export const sweepHandlers = {
  previewSweep: ({ body }) => previewSweep([body.parameters].flat(), body.synthesisOnly),
  createSweep: async ({ body: { parameters, ...options } }) => {
    const { id, ...skips } = await createSweep({ ...options, grids: [parameters].flat() });
    return { ...(await getSweep(id)), ...skips };
  },
  listSweeps: ({ query }) => listSweeps(query),
  // The summary is read first, so that a sweep is never done while a listed point is not.
  getSweep: async ({ id, query }) => ({
    ...(await getSweep(id)),
    points: await pointsOfSweep(id, query.offset, query.limit),
  }),
  renameSweep: ({ id, body }) => renameSweep(id, body.name).then(() => getSweep(id)),
  extendSweep: async ({ id, body }) => {
    const skips = await extendSweep(id, [body.parameters].flat());
    return { ...(await getSweep(id)), ...skips };
  },
  cancelSweep: ({ id }) => cancelSweep(id).then(() => getSweep(id)),
  retrySweep: ({ id, body }) => retrySweep(id, body.stale).then(() => getSweep(id)),
  deleteSweep: ({ id }) => deleteSweep(id).then(() => DELETED),
  exportSweep: async ({ id, query }) => {
    const { name } = await getSweep(id);
    const { text, mediaType, extension } = exportPoints(
      await pointsOfSweep(id, 0, MAX_SWEEP_POINTS),
      query.format,
      name,
    );
    return download(text, mediaType, name, extension);
  },
} satisfies Partial<Handlers>;
