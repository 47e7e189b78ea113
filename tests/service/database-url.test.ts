import { chownSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { checkRedis, withPostgres } from '#server/connections';
import { closeDatabase, database, query, sql } from '#server/database';
import { migrate } from '#server/migrations';
import { probePort } from '#server/ports';
import { cancelJob, getJob, requestJob } from '#server/queries/jobs';
import { checkQueue } from '#server/queue';
import { isOnPath } from '#server/system-packages';
import { eventually, Running } from '../../harness/processes';
import { newDatabase, newRole, rowsOf, switchDatabase, withParameters } from '../support/databases';
import { scratchFolder } from '../support/flow-context';
import { disguiseVersion, startPostgres, startRedis, type TestPostgres } from '../support/services';

const folder = scratchFolder();
let postgres: TestPostgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterEach(() => vi.unstubAllEnvs());
afterAll(async () => {
  await closeDatabase();
  await postgres.stop();
});

async function reload(setting: string, value: string) {
  await rowsOf(postgres.url, `ALTER SYSTEM SET ${setting} = '${value}'`);
  await rowsOf(postgres.url, 'SELECT pg_reload_conf()');
  const source = `SELECT FROM pg_settings WHERE name = '${setting}' AND reset_val = '${value}'`;
  await eventually(setting, async () => (await rowsOf(postgres.url, source)).length > 0, 20);
}

describe('times', () => {
  const alter = async (url: string, statement: string) => rowsOf(url, statement).then(() => url);

  it.each<[string, (url: string) => Promise<string> | string]>([
    ['?options=', (url) => withParameters(url, { options: '-c TimeZone=Asia/Kolkata -c DateStyle=German' })],
    [
      'the database',
      (url) => alter(url, `ALTER DATABASE ${url.split('/').at(-1)} SET TimeZone = 'Asia/Tokyo'`),
    ],
    ['the server', (url) => reload('TimeZone', 'America/Los_Angeles').then(() => url)],
    ['the role', (url) => alter(url, `ALTER ROLE CURRENT_USER SET TimeZone = 'Europe/Berlin'`)],
  ])('are right when %s sets a zone, and the process has another', async (_, withZone) => {
    vi.stubEnv('TZ', 'Pacific/Chatham');
    const url = await withZone(await newDatabase(postgres.url));
    await withPostgres(url, migrate);
    await switchDatabase(url);
    // Postgres gives the job its createdAt, and Prisma its finishedAt.
    const id = await requestJob('schedule', {});
    await cancelJob('schedule', id);
    const { job } = await getJob('schedule', id);
    const [row] = await query<{ created_at: Date; finished_at: Date }>(sql`SELECT * FROM jobs`);
    for (const time of [job.createdAt, job.finishedAt, row.created_at, row.finished_at])
      expect(Math.abs(new Date(time as string).getTime() - Date.now())).toBeLessThan(600_000);
  });
});

describe('a server that is too old', () => {
  it('is refused if it is Postgres', async () => {
    const [{ server_version: own }] = await rowsOf(postgres.url, 'SHOW server_version');
    const url = await disguiseVersion(postgres.url, own, own.replace(/^\d+/, '12'));
    await expect(withPostgres(url, migrate)).rejects.toThrow(
      /Postgres 12\.\d+ is too old; 13 or later.*Upgrade/,
    );
  });

  it('is refused if it is Redis', async () => {
    const redis = await startRedis();
    try {
      const own = `redis_version:${await checkRedis(redis.url)}`;
      const url = await disguiseVersion(redis.url, own, own.replace(/\d/, '4'));
      await expect(checkRedis(url)).rejects.toThrow(
        /Redis 4\.\S+ is too old; 5\.0 or later.*unset REDIS_URL/,
      );
    } finally {
      await redis.stop();
    }
  });
});

describe.skipIf(!isOnPath('pgbouncer'))('PgBouncer', () => {
  let pooler: Running;
  let pooled: (mode: string) => string;
  beforeAll(async () => {
    const direct = new URL(await newDatabase(postgres.url));
    const port = await probePort('127.0.0.1', 0);
    const server = `host=127.0.0.1 port=${direct.port} dbname=${direct.pathname.slice(1)} user=${direct.username} password=${direct.password}`;
    const modes = ['session', 'transaction', 'statement'].map(
      (mode) => `${mode} = ${server} pool_mode=${mode}`,
    );
    const own = ['listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir =', 'auth_type = any'];
    const user = process.getuid?.() === 0 ? ['user = nobody'] : [];
    const file = path.join(folder, 'pgbouncer.ini');
    writeFileSync(file, ['[databases]', ...modes, '[pgbouncer]', ...own, ...user].join('\n'));
    pooler = await new Running(['pgbouncer', file], {}).printed('process up');
    pooled = (mode) => `postgresql://lab@127.0.0.1:${port}/${mode}?schema=pooled`;
  });
  afterAll(() => pooler.stop());

  it.each(['transaction', 'statement'])('is refused in %s mode', (mode) =>
    expect(withPostgres(pooled(mode), migrate)).rejects.toThrow(/pooler.*Use session mode/),
  );

  it('serves the tables and the queue in session mode', async () => {
    await withPostgres(pooled('session'), migrate);
    await switchDatabase(pooled('session'));
    await checkQueue();
    expect(await database().sweep.count()).toBe(0);
    expect(await query(sql`SELECT count(*)::int FROM pooled.job`)).toEqual([{ count: 0 }]);
  });
});

describe('sslmode', () => {
  const TLS = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';
  const certificate = (name: string) => path.join(folder, `${name}.crt`);
  const outcome = (url: string, parameters: Record<string, string>) =>
    rowsOf(withParameters(url, parameters), TLS).then(
      ([{ ssl }]) => (ssl ? 'TLS' : 'plain'),
      ({ message }) => message,
    );

  describe('on a server without TLS', () => {
    it.each([
      ['disable', /^plain$/],
      ['allow', /^plain$/],
      ['prefer', /^plain$/],
      ['require', /does not support SSL/],
      ['verify-full', /does not support SSL/],
      ['requre', /sslmode must be disable, allow/],
    ])('%s gives %s', async (sslmode, expected) =>
      expect(await outcome(postgres.url, { sslmode })).toMatch(expected),
    );

    it('prefer does not hide a wrong password, nor show it', async () => {
      const url = Object.assign(new URL(postgres.url), { password: 'hunter2' }).href;
      const message = await outcome(url, { sslmode: 'prefer' });
      expect(message).toMatch(/password authentication failed/);
      expect(message).not.toMatch(/hunter2|SSL/);
    });
  });

  describe('on a server whose certificate is its own, for localhost', () => {
    const urls: Record<string, string> = {};
    beforeAll(async () => {
      for (const name of ['server', 'other']) {
        const request =
          'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost';
        await execa('openssl', [...request.split(' '), '-keyout', `${name}.key`, '-out', `${name}.crt`], {
          cwd: folder,
        });
      }
      for (const name of ['server.crt', 'server.key']) {
        writeFileSync(path.join(postgres.cluster, name), readFileSync(path.join(folder, name)), {
          mode: 0o600,
        });
        if (process.getuid?.() === 0) chownSync(path.join(postgres.cluster, name), 65_534, 65_534);
      }
      urls.any = postgres.url;
      urls.localhost = postgres.url.replace('127.0.0.1', 'localhost');
      for (const role of ['tls_only', 'plain_only']) urls[role] = await newRole(postgres.url, role);
      const rules = [
        'hostnossl all tls_only all reject',
        'hostssl all plain_only all reject',
        'host all all all scram-sha-256',
      ];
      writeFileSync(path.join(postgres.cluster, 'pg_hba.conf'), rules.join('\n'));
      await reload('ssl', 'on');
    });

    it.each([
      ['', 'any', '', /^TLS$/],
      ['disable', 'any', '', /^plain$/],
      ['disable', 'tls_only', '', /rejects connection/],
      ['allow', 'any', '', /^plain$/],
      ['allow', 'tls_only', '', /^TLS$/],
      ['prefer', 'any', '', /^TLS$/],
      ['prefer', 'plain_only', '', /^plain$/],
      ['prefer', 'any', 'other', /^plain$/],
      ['prefer', 'tls_only', 'other', /certificate; without TLS: .*rejects connection/],
      ['require', 'any', '', /^TLS$/],
      ['require', 'plain_only', '', /rejects connection/],
      ['require', 'any', 'server', /^TLS$/],
      ['require', 'any', 'other', /self.signed certificate/],
      ['verify-ca', 'any', '', /needs a root certificate/],
      ['verify-ca', 'any', 'server', /^TLS$/],
      ['verify-ca', 'any', 'other', /self.signed certificate/],
      ['verify-full', 'localhost', '', /self.signed certificate/],
      ['verify-full', 'localhost', 'server', /^TLS$/],
      ['verify-full', 'any', 'server', /does not match/],
      ['verify-full', 'localhost', 'absent', /sslrootcert file .* cannot be read/],
      ['', 'any', 'other', /self.signed certificate/],
    ])('%j to %s with the root certificate %j gives %s', async (sslmode, to, root, expected) => {
      vi.stubEnv('HOME', folder);
      expect(await outcome(urls[to], { sslmode, sslrootcert: root && certificate(root) })).toMatch(expected);
    });

    it("takes PGSSLMODE and psql's default root certificate", async () => {
      const home = path.join(folder, 'home');
      mkdirSync(path.join(home, '.postgresql'), { recursive: true });
      writeFileSync(path.join(home, '.postgresql/root.crt'), readFileSync(certificate('other')));
      vi.stubEnv('HOME', home).stubEnv('PGSSLMODE', 'require');
      expect(await outcome(urls.any, {})).toMatch(/self.signed certificate/);
      expect(await outcome(urls.any, { sslmode: 'disable' })).toBe('plain');
    });

    it('holds for the pool, which follows the server when it turns TLS off', async () => {
      await switchDatabase(withParameters(urls.any, { sslmode: 'prefer' }));
      const usesTls = async () => (await database().$queryRawUnsafe<{ ssl: boolean }[]>(TLS))[0].ssl;
      expect(await usesTls()).toBe(true);
      await reload('ssl', 'off');
      await query(sql`SELECT pg_terminate_backend(pg_backend_pid())`).catch(() => {});
      expect(await eventually('a plain connection', async () => !(await usesTls()), 20)).toBe(true);
    });
  });
});
