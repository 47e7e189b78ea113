import type { Page, PageQuery, Status, StatusCounts } from '#core/api/common';
import { MAX_LISTED_SKIPS, type SweepGrid, type SweepPreview, type SweepSummary } from '#core/api/sweeps';
import { pointKey } from '#core/design-point';
import { guessSeconds } from '#core/sweeps/effort';
import { expandGrids, type Grid } from '#core/sweeps/grid';
import { database, query, sharedQuery, sql } from '../database';
import type { Sweep as SweepRow } from '../generated/client';
import { found } from '../refusal';
import { currentPace, estimateSeconds, GUESSED_SECONDS_LEFT, progressOf, type StatusGroup } from './activity';
import { loadCatalogue } from './catalogue';
import { STATUS_IN_SWEEP } from './points';

function statusOf({ queued, running, done, failed }: StatusCounts): Status {
  if (queued + running === 0) return 'done';
  return running + done + failed > 0 ? 'running' : 'queued';
}

async function summarise(sweeps: readonly SweepRow[]): Promise<SweepSummary[]> {
  const [groups, pace] = await Promise.all([
    sharedQuery<StatusGroup & { sweepId: string }>(sql`
      SELECT sweep_id AS "sweepId", ${STATUS_IN_SWEEP} AS status, count(*)::int,
        ${GUESSED_SECONDS_LEFT} AS "guessedSeconds"
      FROM sweep_points JOIN jobs ON id = point_id WHERE sweep_id = ANY(${sweeps.map(({ id }) => id)})
      GROUP BY sweep_id, cancelled, jobs.status`),
    currentPace(),
  ]);
  return sweeps.map(({ id, name, grids, synthesisOnly, createdAt }) => {
    const own = groups.filter((group) => group.sweepId === id);
    const progress = progressOf(own, pace);
    return {
      id,
      name,
      status: statusOf(progress.counts),
      grids: grids as SweepGrid[],
      synthesisOnly,
      createdAt: createdAt.toISOString(),
      pointCount: own.reduce((sum, { count }) => sum + count, 0),
      ...progress,
    };
  });
}

export async function getSweep(id: string): Promise<SweepSummary> {
  return (await summarise([found(await database().sweep.findUnique({ where: { id } }), 'sweep', id)]))[0];
}

export async function listSweeps({ offset, limit }: PageQuery): Promise<Page<SweepSummary>> {
  const { sweep } = database();
  const [rows, total] = await Promise.all([
    sweep.findMany({ orderBy: { serial: 'desc' }, skip: offset, take: limit }),
    sweep.count(),
  ]);
  return { items: await summarise(rows), total, offset, limit };
}

export type Skips = Pick<SweepPreview, 'invalidCount' | 'invalid'>;

export function skipsOf({ skipped }: Grid): Skips {
  return { invalidCount: skipped.length, invalid: skipped.slice(0, MAX_LISTED_SKIPS) };
}

export async function previewSweep(
  grids: readonly SweepGrid[],
  synthesisOnly: boolean,
): Promise<SweepPreview> {
  const grid = expandGrids(grids, await loadCatalogue());
  const keys = grid.points.map(pointKey);
  const known = await query<{ key: string }>(sql`
    SELECT key FROM jobs JOIN points USING (id) WHERE key = ANY(${keys})
    AND status IN ('queued', 'running', 'done') AND (${synthesisOnly} OR NOT synthesis_only)`);
  const knownKeys = new Set(known.map(({ key }) => key));
  const fresh = grid.points.filter((_, i) => !knownKeys.has(keys[i]));
  const guessed = fresh.reduce((sum, point) => sum + guessSeconds(point, synthesisOnly), 0);
  return {
    newCount: fresh.length,
    knownCount: known.length,
    duplicateCount: grid.duplicateCount,
    ...skipsOf(grid),
    estimatedSeconds: estimateSeconds(guessed, fresh.length, await currentPace()),
  };
}
