import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { InputError } from '#core/input-error';
import { appliedMigrations } from '../migrations';
import { VERSION } from '../version';
import { BACKUP_FORMAT, type BackupHeader, ownTables, type RowCounts, TRANSIENT_TABLES } from './format';

async function* backupText(client: pg.Client, counts: RowCounts): AsyncGenerator<string> {
  const migrations = await appliedMigrations(client);
  if (migrations.length === 0) throw new InputError('The database holds nothing of orbgrand to back up.');
  const header: BackupHeader = {
    format: BACKUP_FORMAT,
    version: VERSION,
    createdAt: new Date().toISOString(),
    migrations,
  };
  yield `${JSON.stringify(header)}\n`;
  for (const table of (await ownTables(client)).filter((name) => !TRANSIENT_TABLES.includes(name))) {
    counts[table] = 0;
    await client.query(
      `DECLARE dump NO SCROLL CURSOR FOR SELECT to_json(t.*)::text AS json FROM "${table}" AS t`,
    );
    // A blob may be many megabytes.
    const fetch = `FETCH ${table === 'blobs' ? 10 : 500} FROM dump`;
    for (let { rows } = await client.query(fetch); rows.length > 0; { rows } = await client.query(fetch)) {
      counts[table] += rows.length;
      // In JSON, a line break can only be white space.
      for (const { json } of rows) yield `${table}\t${json.replaceAll('\n', ' ')}\n`;
    }
    await client.query('CLOSE dump');
  }
}

/** Writes one consistent snapshot, while the product runs or not. The file appears whole or not at all. */
export async function writeBackup(client: pg.Client, file: string): Promise<RowCounts> {
  const counts: RowCounts = {};
  const partial = `${file}.${process.pid}.partial`;
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  try {
    await pipeline(
      backupText(client, counts),
      createGzip({ level: 3 }),
      createWriteStream(partial, { mode: 0o600, flush: true }),
    );
    await rename(partial, file);
    return counts;
  } finally {
    await rm(partial, { force: true });
    await client.query('ROLLBACK').catch(() => {});
  }
}
