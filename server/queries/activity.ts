import { STATUSES, type Status, type StatusCounts } from '#core/api/common';
import type { Activity, WorkerInfo } from '#core/api/jobs';
import { query, sharedQuery, sql } from '../database';
import { LEASE_SECONDS } from './job-attempts';

export type WorkerDescription = Omit<WorkerInfo, 'startedAt' | 'seenAt' | 'jobs'>;

export interface StatusGroup {
  status: Status;
  count: number;
  guessedSeconds: number;
}

/** How fast the workers alive get through points. */
export interface Pace {
  slots: number;
  /** Real seconds for each guessed one, over the latest points. */
  scale: number;
}

const IS_ALIVE = sql`seen_at > now() - make_interval(secs => ${LEASE_SECONDS})`;

/** A running job counts for half. */
export const GUESSED_SECONDS_LEFT = sql`
  sum(CASE jobs.status WHEN 'queued' THEN estimated_seconds WHEN 'running' THEN estimated_seconds / 2 ELSE 0 END)`;

export async function announceWorker({
  id,
  host,
  cores,
  memoryGb,
  slots,
  tools,
}: WorkerDescription): Promise<void> {
  await query(sql`
    INSERT INTO workers (id, host, cores, memory_gb, slots, tools)
    VALUES (${id}, ${host}, ${cores}, ${memoryGb}, ${slots}, ${JSON.stringify(tools)})
    ON CONFLICT (id) DO UPDATE SET seen_at = now(), tools = excluded.tools`);
}

/** Forgets this worker, and any that have long been silent. */
export async function retireWorker(id: string): Promise<void> {
  await query(sql`DELETE FROM workers WHERE id = ${id} OR seen_at < now() - interval '1 day'`);
}

export async function liveWorkers(): Promise<WorkerInfo[]> {
  const rows = await query<Omit<WorkerInfo, 'startedAt' | 'seenAt'> & { startedAt: Date; seenAt: Date }>(sql`
    SELECT id, host, cores, memory_gb AS "memoryGb", slots, tools, started_at AS "startedAt", seen_at AS "seenAt",
      (SELECT coalesce(json_agg(json_build_object('id', jobs.id, 'kind', kind)), '[]') FROM jobs
       WHERE status = 'running' AND worker_id = workers.id) AS jobs
    FROM workers WHERE ${IS_ALIVE} ORDER BY started_at`);
  return rows.map((row) => ({
    ...row,
    startedAt: row.startedAt.toISOString(),
    seenAt: row.seenAt.toISOString(),
  }));
}

export async function currentPace(): Promise<Pace> {
  const [pace] = await sharedQuery<Pace>(sql`
    SELECT (SELECT coalesce(sum(slots), 0)::int FROM workers WHERE ${IS_ALIVE}) AS slots,
      coalesce(sum(extract(epoch FROM finished_at - started_at)) / nullif(sum(estimated_seconds), 0), 1)::float AS scale
    FROM (SELECT * FROM jobs WHERE kind = 'point' AND status = 'done' AND finished_at > started_at
          ORDER BY finished_at DESC LIMIT 30) AS latest`);
  return pace;
}

/** For `pointCount` points, on one slot if no worker is alive. */
export function estimateSeconds(guessedSeconds: number, pointCount: number, { slots, scale }: Pace): number {
  return Math.ceil((guessedSeconds * scale) / Math.max(1, Math.min(slots, pointCount)));
}

export function progressOf(
  groups: readonly StatusGroup[],
  pace: Pace,
): { counts: StatusCounts; secondsLeft: number | null } {
  const counts = Object.fromEntries(STATUSES.map((status) => [status, 0])) as StatusCounts;
  let guessed = 0;
  for (const { status, count, guessedSeconds } of groups) {
    counts[status] += count;
    if (status !== 'cancelled') guessed += guessedSeconds;
  }
  const unfinished = counts.queued + counts.running;
  return {
    counts,
    secondsLeft: unfinished > 0 && pace.slots > 0 ? estimateSeconds(guessed, unfinished, pace) : null,
  };
}

export async function currentActivity(): Promise<Omit<Activity, 'tokenRequired'>> {
  const [groups, workers, pace, [members]] = await Promise.all([
    sharedQuery<StatusGroup & { latest: Date }>(sql`
      SELECT status, count(*)::int, ${GUESSED_SECONDS_LEFT} AS "guessedSeconds",
        max(greatest(created_at, started_at, finished_at)) AS latest
      FROM jobs WHERE kind = 'point' GROUP BY status`),
    liveWorkers(),
    currentPace(),
    sharedQuery<object>(
      sql`SELECT count(*) AS total, count(*) FILTER (WHERE cancelled) AS cancelled FROM sweep_points`,
    ),
  ]);
  const { counts, secondsLeft } = progressOf(groups, pace);
  const latest = Math.max(0, ...groups.map((group) => group.latest.getTime()));
  return {
    workers,
    points: counts,
    secondsLeft,
    revision: [latest, ...Object.values(members), ...Object.values(counts)].join('-'),
  };
}
