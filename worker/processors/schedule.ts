import type { ScheduleJob, ScheduleResult } from '#core/api/schedules';
import { formatSchedule, SCHEDULE_FORMATS } from '#core/schedules/schedule-text';
import { loadSchedule, trainLut } from '#flow/schedule';
import type { Outcome } from '#server/queries/job-attempts';
import type { JobContext } from '../processor';

const PATTERNS_SHOWN = 64;

export async function run(context: JobContext): Promise<Outcome> {
  const spec = context.job.input as ScheduleJob['spec'];
  const { coverage, shares } = await trainLut(spec, context);
  const patterns = await loadSchedule(spec, context);
  for (const format of SCHEDULE_FORMATS)
    await context.saveArtifact(format, formatSchedule(patterns, spec.n, format));
  const result: ScheduleResult = {
    firstPatterns: patterns.slice(0, PATTERNS_SHOWN).map((pattern) => [...pattern]),
    trainingSnrDb: spec.qLut > 0 ? spec.trainingSnrDb : null,
    coverage: spec.qLut > 0 ? coverage : null,
    shares,
  };
  return { status: 'done', result };
}
