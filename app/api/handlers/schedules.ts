import type { ScheduleJob, ScheduleResult } from '#core/api/schedules';
import { parseScheduleSpec } from '#core/schedules/schedule-spec';
import { getJob, requestJob } from '#server/queries/jobs';
import { Refusal } from '#server/refusal';
import { readArtifact } from '#server/store/artifacts';
import { download, type Handlers } from '../handler';

async function getSchedule(id: string): Promise<ScheduleJob> {
  const { job, input, result } = await getJob<ScheduleJob['spec'], ScheduleResult>('schedule', id);
  return { ...job, spec: input, result };
}

export const scheduleHandlers = {
  createSchedule: async ({ body }) => getSchedule(await requestJob('schedule', parseScheduleSpec(body))),
  getSchedule: ({ id }) => getSchedule(id),
  downloadSchedule: async ({ id, query: { format } }) => {
    const { spec, status } = await getSchedule(id);
    const content = await readArtifact(id, format);
    if (!content) throw new Refusal(409, `The schedule has no file, since it is ${status}.`);
    const stem = `${spec.schedule}-n${spec.n}-q${spec.qMax}`;
    return download(content.toString(), 'text/plain', stem, format === 'text' ? 'txt' : 'mem');
  },
} satisfies Partial<Handlers>;
