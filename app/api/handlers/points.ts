import { parseConstraints, parseObjectives } from '#core/api/front-query';
import { MAX_TABLE_POINTS, packPoints } from '#core/api/point-table';
import { paretoFronts } from '#core/explore/pareto';
import { exportPoints } from '#core/export/points';
import { InputError } from '#core/input-error';
import { parseLlrsPerBeat } from '#core/stream-interface';
import { readLog } from '#server/queries/logs';
import { buildPaper, paperBuilds } from '#server/queries/paper';
import { rerunPoint } from '#server/queries/point-requests';
import {
  countPoints,
  frontCandidates,
  getPoint,
  latestPoints,
  listPoints,
  pointsById,
} from '#server/queries/points';
import { found } from '#server/refusal';
import { readArtifact } from '#server/store/artifacts';
import { bundleOf, rtlOf } from '#server/store/bundle';
import { download, type Handlers } from '../handler';

export const pointHandlers = {
  listPoints: ({ query }) => listPoints(query),
  pointTable: async ({ query }) => {
    const points = await latestPoints(query, query.limit);
    return packPoints(points, points.length < query.limit ? points.length : await countPoints(query));
  },
  fronts: async ({ query }) => {
    const objectives = parseObjectives(query.objectives);
    const constraints = parseConstraints(query.constraints);
    const keys = new Set([...objectives, ...constraints.map(({ metric }) => metric)]);
    const fronts = paretoFronts(await frontCandidates(query, [...keys]), objectives, constraints);
    const described = fronts.map(async (front) => ({
      ...front,
      points: await pointsById(front.points.map(({ id }) => id)),
    }));
    return { objectives, fronts: await Promise.all(described) };
  },
  exportPoints: async ({ query }) => {
    if ((await countPoints(query)) > MAX_TABLE_POINTS) {
      throw new InputError(
        `More than ${MAX_TABLE_POINTS} points match, which is the limit. Export by sweep.`,
      );
    }
    const { text, mediaType, extension } = exportPoints(
      await latestPoints(query, MAX_TABLE_POINTS),
      query.format,
      'Design points',
    );
    return download(text, mediaType, 'points', extension);
  },
  getPoint: ({ id }) => getPoint(id),
  rerunPoint: ({ id, body }) => rerunPoint(id, body.simulate).then(() => getPoint(id)),
  pointLog: ({ id, query }) => readLog(id, query.after),
  pointArtifact: async ({ id, name }) =>
    new Response(found(await readArtifact(id, name), 'artifact', name), {
      headers: { 'content-type': 'text/plain; charset=utf-8' },
    }),
  pointBundle: async ({ id }) => {
    const { point } = await getPoint(id);
    return download(
      await bundleOf(id),
      'application/zip',
      `orbgrand-n${point.n}-q${point.qMax}-${id}`,
      'zip',
    );
  },
  pointRtl: async ({ id, query }) => {
    const { point } = await getPoint(id);
    const rtl = await rtlOf(id, parseLlrsPerBeat(point, query));
    return download(rtl, 'application/zip', `orbgrand-n${point.n}-q${point.qMax}-${id}-rtl`, 'zip');
  },
  paperBuilds: () => paperBuilds(),
  buildPaper: () => buildPaper().then(paperBuilds),
} satisfies Partial<Handlers>;
