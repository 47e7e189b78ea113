import { statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { formatBytes, formatCount } from '#core/format';
import { ROUTER, shortfall } from '#core/least-versions';
import { SIMULATOR_TOOLS, yosysVersion } from '#flow/tool-versions';
import { machineCapacity } from '#server/capacity';
import { causeOf, checkRedis, withPostgres } from '#server/connections';
import { dataFolder } from '#server/data-folder';
import { savedAddress } from '#server/embedded/address';
import { POSTGRES_MAJOR, postgresOrigin } from '#server/embedded/binaries';
import { appliedMigrations, knownMigrations } from '#server/migrations';
import { probePort } from '#server/ports';
import { addressOf, readSettings } from '#server/settings';
import { serverClient, serverUrl, Unreachable } from '../server-client';
import { runningDatabaseUrl } from './database';
import { ensureDataFolder } from './folder-lock';
import { adviceFor, installedVersion, isNamedBySetting, unfitTools } from './tools';

export interface Finding {
  name: string;
  /** With a warning the product works, but not in full. */
  state: 'ok' | 'warning' | 'failed';
  detail: string;
}

/** Text when all is well. A check that throws has failed. */
type Check = () => Promise<string | { warning: string }>;

const LOW_DISK_BYTES = 2e9;

function freeSpace(folder: string): string | { warning: string } {
  const { bavail, bsize } = statfsSync(folder);
  const text = `${folder}, ${formatBytes(bavail * bsize)} free`;
  return bavail * bsize < LOW_DISK_BYTES ? { warning: text } : text;
}

const checkSimulator: Check = async () => {
  const unfit = unfitTools(SIMULATOR_TOOLS);
  if (unfit.length === 0) return SIMULATOR_TOOLS.map(installedVersion).join('; ');
  return { warning: `Points stay unverified. ${adviceFor(unfit).join(' ')}` };
};

const checkRouter: Check = async () => {
  const found = installedVersion(ROUTER);
  if (found && !shortfall(ROUTER, found)) return found;
  const isAbsent = found === null && !isNamedBySetting(ROUTER);
  const outlook = isAbsent ? 'The first iCE40 point tries to install it.' : 'iCE40 points get no clock.';
  return { warning: `${outlook} ${adviceFor([ROUTER]).join(' ')}` };
};

const checkDatabase: Check = async () => {
  const url = runningDatabaseUrl();
  if (!url) {
    const state = savedAddress(dataFolder()) ? 'stopped' : 'not yet created';
    return `embedded Postgres ${POSTGRES_MAJOR} from ${postgresOrigin()}, ${state}`;
  }
  return withPostgres(url, async (client, { name: schema, notice }) => {
    const { rows } = await client.query(
      `SELECT current_setting('server_version') AS version, pg_database_size(current_database()) AS bytes`,
    );
    const applied = await appliedMigrations(client);
    const known = knownMigrations().map(({ name }) => name);
    if (applied.some((name) => !known.includes(name)))
      throw new Error('It was migrated by a newer version. Upgrade orbgrand.');
    const pending = known.length > applied.length ? '; the next start migrates it' : '';
    const [{ version, bytes }] = rows;
    const text = `Postgres ${version} at ${addressOf(url)}, schema ${schema}, ${formatBytes(Number(bytes))}${pending}`;
    return notice ? { warning: `${text}. ${notice}` } : text;
  });
};

const checkDashboard: Check = async () => {
  const { host, port } = readSettings();
  const url = serverUrl();
  try {
    const { workers, points } = await serverClient(url)('activity', { signal: AbortSignal.timeout(20_000) });
    const text = `${url}, ${formatCount(workers.length, 'worker')}, ${formatCount(points.queued, 'point')} queued`;
    return workers.length > 0 ? text : { warning: text };
  } catch (error) {
    if (!(error instanceof Unreachable) || process.env.ORBGRAND_URL) throw error;
    await probePort(host, port).catch(() =>
      Promise.reject(new Error(`Port ${port} is taken by something that does not answer.`)),
    );
    return `not running; port ${port} is free`;
  }
};

const CHECKS: Record<string, Check> = {
  Machine: async () => {
    const { cores, memoryGb, slots } = machineCapacity(readSettings());
    return `Node ${process.versions.node}, ${formatCount(cores, 'core')}, ${memoryGb} GB: ${formatCount(slots, 'point')} at once`;
  },
  'Data folder': async () => {
    ensureDataFolder(dataFolder());
    return freeSpace(dataFolder());
  },
  'Scratch space': async () => freeSpace(tmpdir()),
  Synthesis: yosysVersion,
  Simulation: checkSimulator,
  Routing: checkRouter,
  Database: checkDatabase,
  Queue: async () => {
    const { redisUrl } = readSettings();
    return redisUrl ? `Redis ${await checkRedis(redisUrl)} at ${addressOf(redisUrl)}` : 'in Postgres';
  },
  Dashboard: checkDashboard,
};

export function runChecks(): Promise<Finding[]> {
  const findings = Object.entries(CHECKS).map(([name, check]) =>
    check().then(
      (answer): Finding =>
        typeof answer === 'string'
          ? { name, state: 'ok', detail: answer }
          : { name, state: 'warning', detail: answer.warning },
      (error): Finding => ({ name, state: 'failed', detail: causeOf(error) }),
    ),
  );
  return Promise.all(findings);
}
