import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pLimit from 'p-limit';

const FILES_AT_ONCE = 64;

/** Text by relative path. */
export type Files = Record<string, string>;

export async function writeFiles(folder: string, files: Files): Promise<void> {
  const folders = new Set(Object.keys(files).map((name) => path.dirname(path.join(folder, name))));
  for (const one of folders) await mkdir(one, { recursive: true });
  const limit = pLimit(FILES_AT_ONCE);
  await Promise.all(
    Object.entries(files).map(([name, text]) => limit(() => writeFile(path.join(folder, name), text))),
  );
}

export function inFolder(folder: string, files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
}

/** Runs `work` in a new temporary folder that holds `files`, and removes the folder afterwards. */
export async function withScratch<T>(files: Files, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(path.join(tmpdir(), 'orbgrand-run-'));
  try {
    await writeFiles(folder, files);
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
