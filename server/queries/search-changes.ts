import type { SearchRequest } from '#core/api/searches';
import { parseWithin } from '#core/schedules/schedule-spec';
import { EFFORT_LIMITS, parseSearch, type SearchSpec } from '#core/search/spec';
import { listMetrics } from '#core/search/wording';
import { asJson, database, newId, query, sql } from '../database';
import { Refusal } from '../refusal';
import { loadCatalogue } from './catalogue';
import { loadCode } from './codes';
import { loadSearch, type SearchRecord } from './searches';
import { cancelSweep, retrySweep } from './sweep-changes';

/** After the imports and schedules of its lane, which someone is waiting for. */
const SEARCH_PRIORITY = 2;

async function defaultName({ code, objectives }: SearchSpec): Promise<string> {
  const codeName = [...(await loadCode(code)).name].slice(0, 80).join('');
  return `${codeName}: ${listMetrics(objectives)}`;
}

export async function createSearch({ name, ...request }: SearchRequest): Promise<string> {
  const { spec, candidates } = parseSearch(request, await loadCatalogue());
  const id = newId();
  const record: SearchRecord = {
    candidateCount: candidates.length,
    snrs: [],
    ruledOut: [],
    trials: [],
    knownIds: [],
    prospects: [],
  };
  await database().job.create({
    data: {
      id,
      kind: 'search',
      key: `search ${id}`,
      priority: SEARCH_PRIORITY,
      input: asJson(spec),
      result: asJson(record),
      search: { create: { name: name ?? (await defaultName(spec)) } },
    },
  });
  return id;
}

export async function cancelSearch(id: string): Promise<void> {
  // This waits for a round that is being stored, so the sweep that is read next holds all its points.
  await query(sql`
    UPDATE jobs SET status = 'cancelled', worker_id = NULL, finished_at = now() FROM searches
    WHERE searches.id = jobs.id AND jobs.id = ${id} AND ending IS NULL AND status <> 'failed'`);
  const { status, sweepId } = (await loadSearch(id)).summary;
  if (sweepId && status === 'cancelled') await cancelSweep(sweepId);
}

/** Its cancelled and failed points are queued again; they are not counted twice. */
export async function resumeSearch(id: string, newBudget: unknown): Promise<void> {
  const { status, spec, sweepId, trialCount } = (await loadSearch(id)).summary;
  const limits = { ...EFFORT_LIMITS.budget, min: Math.max(1, trialCount) };
  const budget = parseWithin(newBudget ?? spec.budget, 'budget', limits);
  if (status === 'queued' || status === 'running') {
    if (budget === spec.budget) return;
    throw new Refusal(409, 'Stop the search before you change its budget.');
  }
  if (sweepId) await retrySweep(sweepId, false);
  await database().job.update({
    where: { id },
    data: {
      status: 'queued',
      input: asJson({ ...spec, budget }),
      error: null,
      interruptions: 0,
      dispatched: false,
      finishedAt: null,
      search: { update: { ending: null } },
    },
  });
}

export async function deleteSearch(id: string): Promise<void> {
  await cancelSearch(id);
  await database().job.deleteMany({ where: { id } });
}
