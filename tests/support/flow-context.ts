import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { FolderCache } from '#flow/folder-cache';

/** A folder that is removed after the test file. Call it at the top level of the file. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'orbgrand-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A flow context with an empty cache, whose log lines gather in `lines`. Call it at the top level of the file. */
export function testContext(cores = 1) {
  const lines: string[] = [];
  const cache = new FolderCache(scratchFolder());
  return {
    cache,
    signal: new AbortController().signal,
    cores,
    log: (line: string) => void lines.push(line),
    lines,
  };
}
