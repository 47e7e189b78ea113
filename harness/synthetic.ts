// Made-up results, for tests and benchmarks of what shows and serves points. The product never makes any.
import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import type { Status } from '#core/api/common';
import { type DesignPoint, parseDesignPoint, pointKey } from '#core/design-point';
import { type Evaluation, FLOW_VERSION } from '#core/evaluation';
import { METRICS, type Metrics, withAveragesAlike } from '#core/metrics';
import { Random } from '#core/random';

export interface SyntheticPoint {
  point: DesignPoint;
  /** `done` when left out. A `running` one stays so. */
  status?: Status;
  metrics?: Partial<Metrics> | null;
  /** When left out, one with metrics is verified. */
  verification?: { frames: number; mismatches: number } | null;
  error?: string;
  flowVersion?: number;
  evaluation?: Evaluation;
}

/** Distinct verified points with random figures, in which less area tends to cost latency. The series starts at index `first`. */
export function syntheticPoints(count: number, first = 0): SyntheticPoint[] {
  const random = new Random(1, first);
  return Array.from({ length: count }, (_, i) => {
    const index = first + i;
    const qS = 2 ** (3 + (index % 4));
    const sizes = {
      n: 2 ** (5 + ((index >> 2) % 2)),
      b: 3 + ((index >> 3) % 8),
      qS,
      qMax: qS * (1 + ((index >> 6) % 256)),
    };
    const point = parseDesignPoint({ ...sizes, schedule: 'ilwo', operatingSnrDb: 4 + (index >> 14) / 4 });
    const metrics = Object.fromEntries(
      METRICS.map(({ key }) => [key, 10 ** (2 * random.uniform())]),
    ) as Record<keyof Metrics, number>;
    metrics.latencyNs = (100 / Math.sqrt(metrics.areaMm2)) * (1 + random.uniform());
    return { point, metrics: withAveragesAlike(metrics) };
  });
}

/** Stores the points as one sweep, and returns its id. */
export async function storeSynthetic(
  client: pg.Client,
  name: string,
  points: readonly SyntheticPoint[],
): Promise<string> {
  const newId = (): string => `t${randomUUID().slice(-12)}`;
  const sweepId = newId();
  const rows = points.map(
    ({ point, status = 'done', metrics, verification, error, flowVersion, evaluation }, place) => ({
      place,
      id: newId(),
      key: pointKey(point),
      point,
      status,
      metrics,
      margins: metrics?.requiredSnrDb ? { requiredSnrDb: 0.02 } : {},
      error,
      evaluation,
      ...(verification === undefined && metrics ? { frames: 1000, mismatches: 0 } : verification),
      version: metrics ? (flowVersion ?? FLOW_VERSION) : null,
    }),
  );
  await client.query(
    `WITH given AS (
       SELECT * FROM json_to_recordset($3) AS given(place int, id text, key text, point jsonb, status text,
         metrics jsonb, margins jsonb, error text, evaluation json, frames int, mismatches int, version int)
     ), sweep AS (INSERT INTO sweeps (id, name, grids, synthesis_only) VALUES ($1, $2, '[{}]', false)
     ), job AS (
       INSERT INTO jobs (id, kind, key, status, error) SELECT id, 'point', key, status, error FROM given ORDER BY place
     ), point AS (
       INSERT INTO points (id, parameters, synthesis_only, metrics, margins, frames, mismatches, flow_version, evaluation)
       SELECT id, point, coalesce(frames = 0, false), metrics, margins, frames, mismatches, version, evaluation FROM given
     ) INSERT INTO sweep_points (sweep_id, point_id, position) SELECT $1, id, place FROM given`,
    [sweepId, name, JSON.stringify(rows)],
  );
  if (points.length >= 1000) await client.query('ANALYZE');
  return sweepId;
}
