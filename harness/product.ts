import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type pg from 'pg';
import { apiClient } from '#core/api/client';
import type { Answer } from '#core/api/routes';
import { withPostgres } from '#server/connections';
import { type EmbeddedAddress, savedAddress, urlOf } from '#server/embedded/address';
import { probePort } from '#server/ports';
import { CLI, type CliRun, type Env, eventually, Running, runCli } from './processes';
import { type SyntheticPoint, storeSynthetic } from './synthetic';

export interface ProductOptions {
  env?: Env;
  /** False starts no worker, so that points stay queued. */
  worker?: boolean;
  /** True leaves out --empty. */
  examples?: boolean;
  /** A backup file that `startProduct` restores first. */
  backup?: string;
}

/** The real product, from `orbgrand start`, on a scratch data folder and a free port. */
export class Product {
  /** Scratch space, removed with the product. */
  readonly folder = mkdtempSync(path.join(tmpdir(), 'orbgrand-product-'));
  readonly dataFolder = path.join(this.folder, 'data');
  readonly url: string;
  readonly env: Env;
  launcher!: Running;
  private readonly workers: Running[] = [];

  readonly api = apiClient((route, init) => {
    const token = this.env.ORBGRAND_TOKEN;
    return fetch(this.url + route, {
      ...init,
      headers: { ...init.headers, ...(token && { authorization: `Bearer ${token}` }) },
    });
  });

  constructor(
    readonly port: number,
    private readonly options: ProductOptions,
  ) {
    this.url = `http://127.0.0.1:${port}`;
    this.env = { ORBGRAND_DATA_DIR: this.dataFolder, PORT: String(port), ...options.env };
  }

  get databaseUrl(): string {
    return this.env.DATABASE_URL ?? urlOf(savedAddress(this.dataFolder) as EmbeddedAddress);
  }

  /** Starts the launcher. After that has ended, another call starts it again on the same data. */
  async start(): Promise<this> {
    const flags = [
      ...(this.options.examples ? [] : ['--empty']),
      ...(this.options.worker === false ? ['--no-worker'] : []),
    ];
    this.launcher = new Running([process.execPath, CLI, 'start', ...flags], this.env);
    await this.launcher.printed('is ready at');
    return this;
  }

  /** A worker that shares only the database and the queue. */
  startWorker(env: Env = {}, prefix: string[] = []): Promise<Running> {
    const own = {
      ORBGRAND_DATA_DIR: path.join(this.folder, `worker-${this.workers.length}`),
      DATABASE_URL: this.databaseUrl,
    };
    const worker = new Running([...prefix, process.execPath, CLI, 'worker'], { ...this.env, ...own, ...env });
    this.workers.push(worker);
    return worker.printed('Worker ready');
  }

  cli(...args: string[]): Promise<CliRun> {
    return runCli(args, this.env);
  }

  sql(text: string, values: unknown[] = []): Promise<pg.QueryResultRow[]> {
    return withPostgres(this.databaseUrl, async (client) => (await client.query(text, values)).rows);
  }

  /** The sweep, once none of its points is queued or running. */
  async finished(id: string, seconds?: number): Promise<Answer<'getSweep'>> {
    await eventually(
      `sweep ${id}`,
      async () => (await this.api('getSweep', { id, query: { limit: 0 } })).status === 'done',
      seconds,
    );
    return this.api('getSweep', { id });
  }

  /** Stores a sweep of made-up results, and returns its id. */
  storeSynthetic(name: string, points: readonly SyntheticPoint[]): Promise<string> {
    return withPostgres(this.databaseUrl, (client) => storeSynthetic(client, name, points));
  }

  async stopWorkers(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.stop()));
  }

  async stop(): Promise<void> {
    await this.stopWorkers();
    await this.launcher?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** A product on a free port that is not started yet. */
export async function newProduct(options: ProductOptions = {}): Promise<Product> {
  return new Product(await probePort('127.0.0.1', 0), options);
}

/** All products share one production build, which the first of them makes. */
export async function startProduct(options: ProductOptions = {}): Promise<Product> {
  const product = await newProduct(options);
  try {
    if (options.backup !== undefined) {
      const { exitCode, stderr } = await product.cli('restore', options.backup);
      if (exitCode !== 0) throw new Error(`The backup was not restored: ${stderr}`);
    }
    return await product.start();
  } catch (error) {
    await product.stop();
    throw error;
  }
}
