// A worker's side of a search.
import type { SweepGrid } from '#core/api/sweeps';
import { type DesignPoint, pointKey } from '#core/design-point';
import { type Result, resultsOf } from '#core/search/knowledge';
import type { Ending } from '#core/search/next-step';
import type { SearchSpec } from '#core/search/spec';
import { guessSeconds, priorityOf } from '#core/sweeps/effort';
import { newId, query, sql, type Transaction } from '../database';
import { isStale } from '../staleness';
import { demandPoints, lockRequests, storePoints } from './point-requests';
import { addGrids } from './sweep-changes';

/** Results that are not candidates only teach the predictor, which has no use for more. */
const MOST_OTHER_RESULTS = 200;

export interface StoredResults {
  results: (Result & { id: string })[];
  faulty: DesignPoint[];
}

/** What this version of the flow has found for the candidates, and for other points like them. */
export async function storedResults(
  spec: SearchSpec,
  candidates: readonly DesignPoint[],
): Promise<StoredResults> {
  const keys = candidates.map(pointKey);
  const simulated = sql`
    SELECT id FROM points JOIN jobs USING (id)
    WHERE NOT ${isStale()} AND (mismatches > 0 OR (frames > 0 AND status = 'done'))`;
  const rows = await query<Parameters<typeof resultsOf>[0] & { id: string }>(sql`
    SELECT id, parameters AS point, metrics, margins,
      json_build_object('frames', frames, 'mismatches', mismatches) AS verification,
      json_build_object('byBlock', evaluation#>'{area,byBlock}') AS area,
      json_build_object('byBlock', evaluation#>'{fpga,byBlock}') AS fpga,
      json_build_object('byBlock', evaluation#>'{power,byBlock}') AS power
    FROM points WHERE evaluation IS NOT NULL AND id IN (
      (${simulated} AND key = ANY(${keys})) UNION
      (${simulated} AND parameters->>'code' = ${spec.code} AND parameters->>'technology' = ${spec.technology}
       ORDER BY serial DESC LIMIT ${MOST_OTHER_RESULTS}))`);
  return {
    results: rows.flatMap((row) => resultsOf(row).map((result) => ({ ...result, id: row.id }))),
    faulty: rows.filter(({ verification }) => verification.mismatches > 0).map(({ point }) => point),
  };
}

export interface Round {
  /** To be evaluated. */
  picks: readonly DesignPoint[];
  /** Evaluated already, and new to the search's sweep. */
  known: readonly DesignPoint[];
  ending: Ending | null;
}

/** Puts a round's points in the search's sweep, which the first points make. Call it as the job's outcome is stored. */
export async function storeRound(
  tx: Transaction,
  id: string,
  { picks, known, ending }: Round,
): Promise<void> {
  await lockRequests(tx);
  const search = await tx.search.findUnique({ where: { id }, include: { sweep: true } });
  if (!search) return;
  let { sweep } = search;
  const points = [...known, ...picks];
  if (points.length > 0) {
    const name = [...`Search: ${search.name}`].slice(0, 100).join('');
    sweep ??= await tx.sweep.create({ data: { id: newId(), name, grids: [], synthesisOnly: false } });
    const demand = {
      synthesisOnly: false,
      priority: priorityOf(picks.map((point) => guessSeconds(point, false))),
    };
    // A pick that is done already has a result which the search cannot use: an older flow's, or an unverified one.
    const redo = sql`(${isStale()} OR frames = 0)`;
    await demandPoints(tx, await storePoints(tx, picks, demand), { ...demand, redo });
    await addGrids(
      tx,
      sweep,
      points.map((point): SweepGrid => ({ ...point })),
    );
  }
  await tx.search.update({ where: { id }, data: { sweepId: sweep?.id, ending } });
}

/** Queues the next round of each search whose points have all ended. One whose sweep was cancelled stops. */
export async function wakeSearches(): Promise<void> {
  const unfinished = sql`
    SELECT FROM sweep_points JOIN jobs AS point ON point.id = point_id
    WHERE sweep_points.sweep_id = searches.sweep_id AND point.status NOT IN ('done', 'failed')`;
  await query(sql`
    UPDATE jobs SET status = CASE WHEN EXISTS (${unfinished}) THEN 'cancelled' ELSE 'queued' END,
      dispatched = false, interruptions = 0
    FROM searches WHERE searches.id = jobs.id AND ending IS NULL AND jobs.status = 'done'
    AND NOT EXISTS (${unfinished} AND point.status <> 'cancelled' AND NOT cancelled)`);
  // Deleting a sweep takes its search along, but not that search's job.
  await query(
    sql`DELETE FROM jobs WHERE kind = 'search' AND NOT EXISTS (SELECT FROM searches WHERE id = jobs.id)`,
  );
}
