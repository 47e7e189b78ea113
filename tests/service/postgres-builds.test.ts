// The builds of Postgres that the embedded server can run.
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { withPostgres } from '#server/connections';
import { withoutTls } from '#server/embedded/address';
import { POSTGRES_MAJOR, postgresBinaries, postgresOrigin } from '#server/embedded/binaries';
import { condaBinaries, installCondaBuild } from '#server/embedded/conda-build';
import { npmBinaries, postgresPackage } from '#server/embedded/npm-build';
import { EmbeddedPostgres } from '#server/embedded/postgres';
import { scratchFolder } from '../support/flow-context';

const scratch = scratchFolder();
chmodSync(scratch, 0o755);
afterEach(() => {
  vi.unstubAllEnvs().restoreAllMocks();
});

function newFolder(name: string) {
  mkdirSync(path.join(scratch, name));
  return path.join(scratch, name);
}

async function query(dataFolder: string, binaries: string, sql: string) {
  const postgres = new EmbeddedPostgres(dataFolder, binaries);
  const server = await postgres.start();
  try {
    return await withPostgres(withoutTls(postgres.url), async (client) => (await client.query(sql)).rows);
  } finally {
    server.kill('SIGINT');
    await once(server, 'exit');
  }
}

it("has npm's copy at the major version of the other builds", () => {
  expect(Number.parseInt(postgresPackage().version, 10)).toBe(POSTGRES_MAJOR);
});

it.skipIf(postgresOrigin().startsWith('npm'))(
  "opens a data folder from npm's copy, which released versions ran, with a distribution's build, and back",
  async () => {
    const data = newFolder('data');
    const [npm, best] = [npmBinaries(scratch), postgresBinaries(data)];
    await query(data, npm, "CREATE TABLE notes AS SELECT 'Größe' AS note");
    const read = 'SELECT note, version() FROM notes ORDER BY note';
    const added = await query(data, best, `WITH more AS (INSERT INTO notes VALUES ('µm²')) ${read}`);
    const back = await query(data, npm, read);
    expect(added.map(({ note }) => note)).toEqual(['Größe']);
    expect(back.map(({ note }) => note)).toEqual(['Größe', 'µm²']);
    expect(added[0].version).not.toBe(back[0].version);
  },
);

describe("conda-forge's build", () => {
  /** Puts a micromamba that runs this script on PATH, and returns what gets printed. */
  function withMicromamba(name: string, script: string) {
    const bin = newFolder(`${name}-bin`);
    writeFileSync(path.join(bin, 'micromamba'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    vi.stubEnv('PATH', `${bin}:${process.env.PATH}`);
    const printed: string[] = [];
    vi.spyOn(console, 'error').mockImplementation((line) => void printed.push(line));
    return printed;
  }

  it('is not looked for without micromamba', () => {
    const parent = newFolder('none');
    vi.stubEnv('PATH', parent);
    installCondaBuild(parent, POSTGRES_MAJOR);
    expect(readdirSync(parent)).toEqual([]);
  });

  it('is tried once, and a failure names its cause and leaves only a marker', () => {
    const parent = newFolder('offline');
    const printed = withMicromamba('offline', 'echo "Could not resolve the host" >&2; exit 1');
    installCondaBuild(parent, POSTGRES_MAJOR);
    installCondaBuild(parent, POSTGRES_MAJOR);
    expect(printed).toEqual([
      expect.stringContaining('Installing Postgres 18'),
      expect.stringMatching(/npm's copy is used: Could not resolve the host\nDelete .*-failed to try again/),
    ]);
    expect(readdirSync(parent)).toEqual(['postgres-18-conda-forge-failed']);
  });

  it('is installed again once its environment has been deleted', () => {
    const parent = newFolder('deleted');
    withMicromamba(
      'deleted',
      'until [ "$1" = --prefix ]; do shift; done; mkdir -p "$2/bin"; : > "$2/bin/postgres"',
    );
    installCondaBuild(parent, POSTGRES_MAJOR);
    const [, environment] = readdirSync(parent).sort();
    rmSync(path.join(parent, environment), { recursive: true });
    expect(condaBinaries(parent, POSTGRES_MAJOR)).toBeUndefined();
    installCondaBuild(parent, POSTGRES_MAJOR);
    expect(condaBinaries(parent, POSTGRES_MAJOR)).toBe(path.join(parent, 'postgres-18-conda-forge/bin'));
  });
});
