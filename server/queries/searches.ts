// A search is a job that runs once a round. Its request is the job's input and its record the job's result.
import type { Page, PageQuery, Status } from '#core/api/common';
import { MAX_LISTED_KNOWN, type Search, type SearchSummary } from '#core/api/searches';
import { FORMER_VALUES, pointKey } from '#core/design-point';
import type { DecoderSnr } from '#core/search/knowledge';
import type { Ending, Forecast } from '#core/search/next-step';
import type { Exclusion } from '#core/search/screening';
import type { SearchSpec } from '#core/search/spec';
import { unevaluatedAmong } from '#core/search/unevaluated';
import { closeCallsOf, verdictOf } from '#core/search/verdict';
import { database } from '../database';
import type { Job as JobRow, Search as SearchRow } from '../generated/client';
import { found } from '../refusal';
import { pointsById, storedPoints } from './points';

/** All that a search remembers between rounds. */
export interface SearchRecord {
  candidateCount: number;
  snrs: DecoderSnr[];
  ruledOut: Exclusion[];
  trials: (Forecast & { round: number })[];
  /** Of the candidates that were evaluated for others. */
  knownIds: string[];
  prospects: Forecast[];
}

export interface StoredSearch {
  summary: SearchSummary;
  record: SearchRecord;
}

/** A search that is older than a parameter goes on with the value that its points then had. */
function completed<T extends Forecast>(forecast: T): T {
  return { ...forecast, point: { ...FORMER_VALUES, ...forecast.point } };
}

function storedSearch({ id, name, sweepId, ending, job }: SearchRow & { job: JobRow }): StoredSearch {
  const [stored, spec] = [job.result as unknown as SearchRecord, job.input as unknown as SearchSpec];
  const record = {
    ...stored,
    trials: stored.trials.map(completed),
    prospects: stored.prospects.map(completed),
  };
  // Between rounds the job is done, and at the start of each it is queued.
  const isUnderWay = job.status === 'done' || (job.status === 'queued' && job.attempt > 0);
  return {
    record,
    summary: {
      id,
      name,
      status: ending ? 'done' : isUnderWay ? 'running' : (job.status as Status),
      error: job.error,
      ending: ending as Ending | null,
      spec: {
        ...spec,
        parameters: {
          ...spec.parameters,
          clockGating: spec.parameters.clockGating ?? [FORMER_VALUES.clockGating],
        },
      },
      sweepId,
      createdAt: job.createdAt.toISOString(),
      candidateCount: record.candidateCount,
      trialCount: record.trials.length,
    },
  };
}

export async function loadSearch(id: string): Promise<StoredSearch> {
  const row = await database().search.findUnique({ where: { id }, include: { job: true } });
  return storedSearch(found(row, 'search', id));
}

export async function listSearches({ offset, limit }: PageQuery): Promise<Page<SearchSummary>> {
  const { search } = database();
  const [rows, total] = await Promise.all([
    search.findMany({
      include: { job: true },
      orderBy: { job: { serial: 'desc' } },
      skip: offset,
      take: limit,
    }),
    search.count(),
  ]);
  return { items: rows.map((row) => storedSearch(row).summary), total, offset, limit };
}

/** The verdict is drawn afresh from the points, so that it holds for a stopped search and a re-run point too. */
export async function getSearch(id: string): Promise<Search> {
  const { summary, record } = await loadSearch(id);
  const [stored, known] = await Promise.all([
    storedPoints(record.trials.map(({ point }) => point)),
    pointsById(record.knownIds),
  ]);
  const trials = record.trials.flatMap(({ round, point, predicted }) => {
    const design = stored.get(pointKey(point));
    return design ? [{ round, predicted, design }] : [];
  });
  const tried = trials.map(({ design }) => design);
  const designs = [...known, ...tried];
  return {
    ...summary,
    ruledOut: record.ruledOut,
    errorRates: record.snrs,
    trials,
    unevaluated: unevaluatedAmong(tried),
    knownCount: known.length,
    known: known.slice(0, MAX_LISTED_KNOWN),
    prospects: record.prospects,
    ...verdictOf(summary.spec, designs),
    closeCalls: closeCallsOf(summary.spec, designs),
  };
}
