import { truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execaNode } from 'execa';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/flow-context';

const file = path.join(scratchFolder(), 'h.txt');
const code = (...args) => execaNode('cli/orbgrand.js', ['code', ...args], { reject: false, nodeOptions: [] });

it('gives the size of a file with a redundant row', async () => {
  writeFileSync(file, '1 1 0 0\n0 1 1 0\n1 0 1 0\n');
  expect(JSON.parse((await code(file, '--json')).stdout)).toEqual({ n: 4, k: 2, rows: 3 });
});

it('names the smallest decoder of a built-in code', async () => {
  expect((await code('ebch-64-45')).stdout).toContain('--n 64 --r-min 0.703125');
});

it('refuses a huge file without reading it', async () => {
  writeFileSync(file, '');
  truncateSync(file, 2 ** 33);
  expect(await code(file, '--json')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('1 MB') });
});
