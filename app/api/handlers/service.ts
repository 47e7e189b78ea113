import { openApiDescription } from '#core/api/openapi';
import { query, sql } from '#server/database';
import { currentActivity } from '#server/queries/activity';
import { checkQueue, queueBackend } from '#server/queue';
import { Refusal } from '#server/refusal';
import { readSettings } from '#server/settings';
import { VERSION } from '#server/version';
import type { Handlers } from '../handler';

/** Anyone may ask for health, so the cause is left out. */
function unavailable(what: string): () => never {
  return () => {
    throw new Refusal(503, `The ${what} does not answer.`);
  };
}

export const serviceHandlers = {
  health: async () => {
    await query(sql`SELECT 1`).catch(unavailable('database'));
    await checkQueue().catch(unavailable('queue'));
    return { status: 'ok', queue: queueBackend() };
  },
  openApi: async () => openApiDescription(VERSION),
  activity: async () => ({ ...(await currentActivity()), tokenRequired: readSettings().token !== undefined }),
} satisfies Partial<Handlers>;
