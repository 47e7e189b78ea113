import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  chownSync,
  closeSync,
  existsSync,
  lchownSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withPostgres } from '../connections';
import { commandLineOf } from '../processes';
import { chooseAddress, EMBEDDED_USER, type EmbeddedAddress, urlOf, withoutTls } from './address';
import { installPostgres, postgresBinaries } from './binaries';

const NOBODY = 65_534;
const START_LIMIT_MS = 120_000;

const SERVER_SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'max_connections=300',
  'shared_buffers=256MB',
  'work_mem=32MB',
  'random_page_cost=1.1',
  // A container's /dev/shm is small, and parallel queries would take cores from the workers.
  'max_parallel_workers_per_gather=0',
  'jit=off',
  'log_checkpoints=off',
  'log_min_error_statement=panic',
];

/** A Postgres server in a data folder. The caller holds that folder's lock. */
export class EmbeddedPostgres {
  private readonly folder: string;
  private readonly logFile: string;
  /** Marks the server's command line, so that one left over from a killed start can be recognised. */
  private readonly mark: string;
  /** Set when we are root, as whom Postgres refuses to run. */
  private readonly user: { uid: number; gid: number } | undefined;
  private address: EmbeddedAddress | undefined;

  /** `binaries` is a folder of Postgres programs to run instead of the best build on this machine. */
  constructor(
    private readonly dataFolder: string,
    private readonly binaries?: string,
  ) {
    this.folder = path.join(dataFolder, 'postgres');
    this.logFile = path.join(dataFolder, 'postgres.log');
    this.mark = `cluster_name=orbgrand-${createHash('sha256').update(realpathSync(dataFolder)).digest('hex').slice(0, 12)}`;
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    if (process.getuid?.() !== 0) return;
    const owner = statSync(this.folder);
    this.user = owner.uid === 0 ? { uid: NOBODY, gid: NOBODY } : { uid: owner.uid, gid: owner.gid };
    if (owner.uid !== 0) return;
    for (const entry of [...readdirSync(this.folder, { recursive: true, encoding: 'utf8' }), '']) {
      lchownSync(path.join(this.folder, entry), NOBODY, NOBODY);
    }
  }

  /** Valid once it has started, and the same after a restart. */
  get url(): string {
    return urlOf(this.address as EmbeddedAddress);
  }

  /** Returns the server's process once it takes connections. SIGINT stops it. */
  async start(): Promise<ChildProcess> {
    if (!this.binaries) installPostgres();
    await this.stopLeftOver();
    this.address ??= await chooseAddress(this.dataFolder);
    if (!existsSync(path.join(this.folder, 'data'))) await this.createCluster(this.address.password);
    const settings = [this.mark, `port=${this.address.port}`, ...SERVER_SETTINGS].flatMap((one) => [
      '-c',
      one,
    ]);
    const server = this.run('postgres', (folder) => ['-D', `${folder}/data`, ...settings]);
    await once(server, 'spawn');
    const deadline = Date.now() + START_LIMIT_MS;
    while (server.exitCode === null && server.signalCode === null && Date.now() < deadline) {
      if (await withPostgres(withoutTls(this.url), async () => true).catch(() => false)) return server;
      await sleep(30);
    }
    server.kill('SIGQUIT');
    throw this.failure('did not start');
  }

  private async createCluster(password: string): Promise<void> {
    const [partial, passwordFile] = ['partial', 'password'].map((name) => path.join(this.folder, name));
    rmSync(partial, { recursive: true, force: true });
    writeFileSync(passwordFile, password, { mode: 0o600 });
    if (this.user) chownSync(passwordFile, this.user.uid, this.user.gid);
    const options = ['-E', 'UTF8', '--locale=C', '-A', 'scram-sha-256', '-U', EMBEDDED_USER];
    const initdb = this.run('initdb', (folder) => [
      '-D',
      `${folder}/partial`,
      `--pwfile=${folder}/password`,
      ...options,
    ]);
    const [code] = await once(initdb, 'exit').finally(() => rmSync(passwordFile));
    if (code !== 0) throw this.failure('could not be created');
    renameSync(partial, path.join(this.folder, 'data'));
  }

  private async stopLeftOver(): Promise<void> {
    const pidFile = path.join(this.folder, 'data/postmaster.pid');
    if (!existsSync(pidFile)) return;
    const pid = Number.parseInt(readFileSync(pidFile, 'utf8'), 10);
    const isRunning = (): boolean => commandLineOf(pid).includes(this.mark);
    if (isRunning()) process.kill(pid, 'SIGINT');
    while (isRunning()) await sleep(30);
    // A copy of the folder, or a reboot, leaves a file that names some other process.
    rmSync(pidFile, { force: true });
  }

  private run(program: string, args: (folder: string) => string[]): ChildProcess {
    const binaries = this.binaries ?? postgresBinaries(this.dataFolder);
    const log = openSync(this.logFile, 'a', 0o600);
    const folder = openSync(this.folder, 'r');
    // The data folder may lie under one that only root can enter, so the server is handed its own folder open.
    const reachable = this.user && process.platform === 'linux' ? '/proc/self/fd/3' : this.folder;
    const env = { PATH: process.env.PATH, LC_ALL: 'C' } as unknown as NodeJS.ProcessEnv;
    const options: SpawnOptions = {
      ...this.user,
      cwd: '/',
      env,
      detached: true,
      stdio: ['ignore', log, log, folder],
    };
    try {
      return spawn(path.join(binaries, program), args(reachable), options);
    } finally {
      closeSync(log);
      closeSync(folder);
    }
  }

  private failure(what: string): Error {
    const lines = readFileSync(this.logFile, 'utf8').trim().split('\n').slice(-8);
    const cause = lines.findLast((line) => /FATAL|PANIC|error|cannot|could not/.test(line)) ?? lines.at(-1);
    return new Error(`The embedded Postgres ${what}: ${cause} (see ${this.logFile})`);
  }
}
