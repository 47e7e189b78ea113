// One round of a search: the error-rate runs that are still needed, then the choice of the next points.

import { isFinished } from '#core/api/common';
import type { PointSummary } from '#core/api/points';
import type { LinearCode } from '#core/codes/linear-code';
import { pointKey } from '#core/design-point';
import { competes } from '#core/explore/pareto';
import { fpgaOf } from '#core/fpga/families';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import { candidatesOf } from '#core/search/candidates';
import { decoderOf, type Problem } from '#core/search/knowledge';
import { nextStep } from '#core/search/next-step';
import type { SearchSpec } from '#core/search/spec';
import { unevaluatedAmong } from '#core/search/unevaluated';
import { pointErrorRate } from '#flow/error-rate/point-error-rate';
import { technologyScale } from '#flow/search/technology-scale';
import { builtinLibrary } from '#flow/technology/builtin';
import { throughOutage } from '#server/connections';
import { loadCatalogue } from '#server/queries/catalogue';
import { loadCode } from '#server/queries/codes';
import { type Outcome, reportProgress } from '#server/queries/job-attempts';
import { storedPoints } from '#server/queries/points';
import { type StoredResults, storedResults, storeRound } from '#server/queries/search-rounds';
import { loadSearch, type SearchRecord } from '#server/queries/searches';
import { getTechnology } from '#server/queries/technologies';
import type { JobContext } from '../processor';

/** After this long in error-rate runs, a search lets the other jobs of its lane have a turn. */
const TURN_MS = 10_000;
/** If this many points give no verified result, the fault is not in the points. */
const MOST_FRUITLESS_TRIALS = 3;

interface Situation extends StoredResults {
  problem: Problem & { code: LinearCode };
  record: SearchRecord;
  trials: PointSummary[];
}

async function scaleOf({ technology }: SearchSpec): Promise<Problem['technology']> {
  if (fpgaOf({ technology })) return null;
  return technologyScale(
    technology === BUILTIN_TECHNOLOGY ? builtinLibrary() : (await getTechnology(technology)).library,
  );
}

async function loadSituation(id: string): Promise<Situation> {
  const {
    record,
    summary: { spec },
  } = await loadSearch(id);
  const candidates = candidatesOf(spec, await loadCatalogue());
  const problem = { spec, candidates, code: await loadCode(spec.code), technology: await scaleOf(spec) };
  const trials = [...(await storedPoints(record.trials.map(({ point }) => point))).values()];
  return { problem, record, trials, ...(await storedResults(spec, candidates)) };
}

function fruitless(trials: readonly PointSummary[]): Outcome {
  const cause = trials.find(({ error }) => error)?.error ?? unevaluatedAmong(trials)[0]?.reason ?? '';
  return { status: 'failed', error: `None of its points gave a verified result. ${cause}` };
}

export async function run(context: JobContext): Promise<Outcome> {
  const { job, signal } = context;
  const { problem, record, trials, results, faulty } = await throughOutage(
    () => loadSituation(job.id),
    signal,
  );
  const { spec } = problem;
  // Choosing only between whole rounds makes the choice the same in whatever order the points end.
  if (!trials.every(({ status }) => isFinished(status))) return { status: 'done' };
  const isFruitless = trials.length > 0 && !trials.some(competes);
  if (isFruitless && trials.length >= Math.min(MOST_FRUITLESS_TRIALS, spec.budget)) return fruitless(trials);

  const tried = record.trials.map(({ point }) => point);
  const turnEnds = Date.now() + TURN_MS;
  let { snrs } = record;
  let step = nextStep(problem, { results, faulty, tried, snrs });
  while (step.kind === 'errorRate') {
    const progress: SearchRecord = { ...record, snrs, ruledOut: step.ruledOut };
    if (Date.now() > turnEnds) return { status: 'queued', result: progress };
    context.inOrder(() => reportProgress(job, 0, progress));
    const decoder = decoderOf(step.point);
    const { requiredSnrDb, marginDb } = await pointErrorRate(
      { ...decoder, targetBler: spec.targetBler },
      problem.code,
      context,
    );
    snrs = [...snrs, { decoder, requiredSnrDb, marginDb }];
    step = nextStep(problem, { results, faulty, tried, snrs });
  }

  const untriedKeys = new Set(problem.candidates.map(pointKey));
  for (const point of tried) untriedKeys.delete(pointKey(point));
  const known = results.filter(({ point }) => untriedKeys.has(pointKey(point)));
  if (step.kind === 'end' && isFruitless && known.length === 0) return fruitless(trials);
  const earlier = new Set(record.knownIds);
  const fresh = known.filter(({ id }) => !earlier.has(id));
  const picks = step.kind === 'evaluate' ? step.picks : [];
  const round = (record.trials.at(-1)?.round ?? 0) + 1;
  const result: SearchRecord = {
    candidateCount: problem.candidates.length,
    snrs,
    ruledOut: step.ruledOut,
    trials: [...record.trials, ...picks.map((pick) => ({ ...pick, round }))],
    knownIds: known.map(({ id }) => id).sort(),
    prospects: step.prospects,
  };
  const ending = step.kind === 'end' ? step.ending : null;
  return {
    status: 'done',
    result,
    store: async (tx) => {
      const points = { picks: picks.map(({ point }) => point), known: fresh.map(({ point }) => point) };
      await storeRound(tx, job.id, { ...points, ending });
      return undefined;
    },
  };
}
