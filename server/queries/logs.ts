import { isFinished, type Status } from '#core/api/common';
import type { Log } from '#core/api/jobs';
import { database, query, sql, storableText } from '../database';
import { found } from '../refusal';

const CHUNKS_PER_ANSWER = 500;

/** Does nothing for a job that has been deleted. */
export async function appendLog(jobId: string, lines: readonly string[]): Promise<void> {
  await query(sql`
    INSERT INTO log_chunks (job_id, text)
    SELECT id, ${storableText(lines.join('\n'))} FROM jobs WHERE id = ${jobId} FOR KEY SHARE`);
}

export async function readLog(jobId: string, after: number): Promise<Log> {
  // The status is read first, so that no line can come between the last one and `finished`.
  const job = found(
    await database().job.findUnique({ where: { id: jobId }, select: { status: true } }),
    'point',
    jobId,
  );
  const chunks = await query<{ id: number; text: string }>(sql`
    SELECT id, text FROM log_chunks WHERE job_id = ${jobId} AND id > ${after}::bigint
    ORDER BY id LIMIT ${CHUNKS_PER_ANSWER}`);
  return {
    lines: chunks.flatMap(({ text }) => text.split('\n')),
    cursor: chunks.at(-1)?.id ?? after,
    finished: isFinished(job.status as Status) && chunks.length < CHUNKS_PER_ANSWER,
  };
}
