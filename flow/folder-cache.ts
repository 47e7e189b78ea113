import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import lockfile from 'proper-lockfile';
import type { CacheStore } from '#core/cache-store';

/** A cache of gzip files, whose checksums expose a damaged entry. The least recently used go first. */
export class FolderCache implements CacheStore {
  private trimmed = false;

  constructor(
    private readonly folder: string,
    private readonly maxBytes = 2 ** 31,
  ) {}

  async get(key: string): Promise<Uint8Array | null> {
    const file = this.fileOf(key);
    try {
      const value = await promisify(gunzip)(await readFile(file));
      await utimes(file, new Date(), new Date());
      return value.length > 0 ? value : null;
    } catch {
      return null;
    }
  }

  async put(key: string, value: Uint8Array): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    if (!this.trimmed) await this.trim();
    const partial = path.join(this.folder, `${randomUUID()}.partial`);
    try {
      await writeFile(partial, await promisify(gzip)(value, { level: 3 }));
      await rename(partial, this.fileOf(key));
    } finally {
      await rm(partial, { force: true });
    }
  }

  async withLock<T>(key: string, work: () => Promise<T>, signal: AbortSignal): Promise<T> {
    await mkdir(this.folder, { recursive: true });
    const release = await this.acquire(key, signal);
    try {
      return await work();
    } finally {
      await release().catch(() => {});
    }
  }

  private async acquire(key: string, signal: AbortSignal): Promise<() => Promise<void>> {
    for (;;) {
      try {
        // Losing the lock only means that the work may be done twice.
        return await lockfile.lock(this.fileOf(key), {
          realpath: false,
          stale: 10_000,
          onCompromised: () => {},
        });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') throw error;
        await sleep(100, undefined, { signal });
      }
    }
  }

  private async trim(): Promise<void> {
    this.trimmed = true;
    const files = (await readdir(this.folder)).map((name) => path.join(this.folder, name));
    const stats = await Promise.all(files.map((file) => stat(file).catch(() => null)));
    const entries = stats.flatMap((entry, i) => (entry?.isFile() ? [{ file: files[i], entry }] : []));
    let kept = 0;
    for (const { file, entry } of entries.sort((a, b) => b.entry.mtimeMs - a.entry.mtimeMs)) {
      kept += entry.size;
      if (kept > this.maxBytes) await rm(file, { force: true });
    }
  }

  private fileOf(key: string): string {
    return path.join(this.folder, `${key}.gz`);
  }
}
