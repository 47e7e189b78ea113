// Brings the points that an earlier release stored up to date, where SQL alone cannot. Runs at every start.
import { parseStoredPoint, pointKey } from '#core/design-point';
import { type Margins, METRICS, type Metrics } from '#core/metrics';
import { paceMetrics, promisedPace } from '#core/pace';
import { type DesignPoint, PARAMETERS } from '#core/parameters';
import { join, query, sql, type Transaction } from '../database';
import { unpackBlob } from '../store/artifacts';
import { loadCatalogue } from './catalogue';
import { changingRequests } from './point-requests';

const RESULTS_AT_ONCE = 500;

/** Gives points that were stored before a parameter existed the value that they then had, and the key that goes with it. */
async function completeParameters(tx: Transaction): Promise<void> {
  const older = await tx.$queryRaw<{ id: string; parameters: Record<string, unknown> }[]>`
    SELECT id, parameters FROM points WHERE NOT parameters ?& ${PARAMETERS.map(({ key }) => key)}::text[]`;
  if (older.length === 0) return;
  const catalogue = await loadCatalogue(tx);
  const rows = older.map(({ id, parameters }) => {
    const point = parseStoredPoint(parameters, catalogue);
    return { id, key: pointKey(point), point };
  });
  await tx.$executeRaw`
    WITH completed AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given(id text, key text, point jsonb)
    ), rekeyed AS (UPDATE jobs SET key = completed.key FROM completed WHERE jobs.id = completed.id)
    UPDATE points SET parameters = point FROM completed WHERE points.id = completed.id`;
}

interface OlderResult {
  id: string;
  point: DesignPoint;
  metrics: Metrics;
  frames: number;
  k: number | null;
  periodNs: number | null;
  errorRateReport: Uint8Array | null;
}

/** Format 1 kept the margin of the required SNR only in the text of its report. */
async function marginsOf({ errorRateReport }: OlderResult): Promise<Margins> {
  const text = errorRateReport ? String(await unpackBlob(errorRateReport)) : '';
  const [, marginDb] = /± ([\d.]+) dB/.exec(text) ?? [];
  return marginDb ? { requiredSnrDb: Number(marginDb) } : {};
}

/** Format 1 gave a point that was not simulated no latency or throughput. */
function metricsOf({ point, metrics, frames, k, periodNs }: OlderResult): Metrics {
  if (frames > 0 || k === null || periodNs === null) return metrics;
  return { ...metrics, ...paceMetrics(promisedPace(point), { ...metrics, k, periodNs }) };
}

/** Completes some of the results that have no margins yet. False once there are none. */
async function completeSomeResults(): Promise<boolean> {
  const older = await query<OlderResult>(sql`
    SELECT id, parameters AS point, metrics, frames,
      CASE WHEN frames = 0 THEN (evaluation#>>'{design,code,k}')::int END AS k,
      CASE WHEN frames = 0 THEN (evaluation#>>'{timing,periodNs}')::float END AS "periodNs",
      (SELECT gzipped FROM artifacts JOIN blobs USING (hash)
       WHERE job_id = points.id AND name = 'reports/error-rate.txt') AS "errorRateReport"
    FROM points WHERE metrics IS NOT NULL AND margins IS NULL LIMIT ${RESULTS_AT_ONCE}`);
  if (older.length === 0) return false;
  const rows = await Promise.all(
    older.map(async (result) => ({
      id: result.id,
      metrics: metricsOf(result),
      margins: await marginsOf(result),
    })),
  );
  // A result that a worker has stored meanwhile has its margins, and is left alone.
  await changingRequests(
    (tx) => tx.$executeRaw`
      UPDATE points SET metrics = given.metrics, margins = given.margins
      FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given(id text, metrics jsonb, margins jsonb)
      WHERE points.id = given.id AND points.margins IS NULL`,
  );
  return true;
}

/** Results from before there were averages all have a fixed pace, so each average is the figure itself. */
async function completeAverages(tx: Transaction): Promise<void> {
  const pairs = METRICS.flatMap(({ key, averageOf }) =>
    averageOf ? sql`${key}::text, metrics->${averageOf}` : [],
  );
  await tx.$executeRaw`
    UPDATE points SET metrics = metrics || jsonb_build_object(${join(pairs)}) WHERE NOT metrics ? 'averageLatencyNs'`;
}

export async function completeOlderPoints(): Promise<void> {
  await changingRequests(completeParameters);
  while (await completeSomeResults());
  await changingRequests(completeAverages);
}
