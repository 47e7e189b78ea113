import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { execaNode } from 'execa';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/flow-context';

const folder = scratchFolder();
const orbgrand = (line, ...more) =>
  execaNode('cli/orbgrand.js', [...line.split(' '), ...more], {
    reject: false,
    nodeOptions: [],
    env: { ORBGRAND_DATA_DIR: folder },
  });

it('prints a schedule as positions and as words for $readmemh', async () => {
  const command = 'schedule --n 16 --q-max 7 --schedule ilwo';
  expect((await orbgrand(command)).stdout).toBe('0\n1\n2\n3\n4\n0 1\n5');
  expect((await orbgrand(`${command} --format readmemh`)).stdout).toBe(
    '0001\n0002\n0004\n0008\n0010\n0003\n0020',
  );
});

it("gives a LUT's coverage at the training SNR", async () => {
  const { stdout, stderr } = await orbgrand('schedule --n 32 --q-max 2^6 --q-lut 4 --training-snr 4 --json');
  const { coverage, patterns } = JSON.parse(stdout);
  expect(patterns).toHaveLength(64);
  expect(stderr).toContain(
    `4 learnt patterns cover ${(100 * coverage).toFixed(1)} % of the frames with errors at 4 dB`,
  );
});

it('simulates a code from a file, with only JSON on standard output', async () => {
  const file = path.join(folder, 'repetition.txt');
  writeFileSync(file, '1 1 0\n0 1 1\n');
  const { stdout } = await orbgrand('bler --decoder sgrand --snr 0,10 --precision 0.03 --json --code', file);
  // A repetition code under maximum likelihood errs as uncoded BPSK does.
  const ratios = JSON.parse(stdout).points.map(({ bler }, i) => bler / [7.865e-2, 3.872e-6][i]);
  expect(ratios).toEqual([expect.closeTo(1, 1), expect.closeTo(1, 1)]);
});

it.each([
  ['bler --decoder scl', 'needs a polar code'],
  ['bler --snr 5,x', 'must be a number'],
  ['schedule --n 8 --q-max 256', 'only 255 error patterns'],
])('refuses %s', async (line, cause) => {
  expect(await orbgrand(line)).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});
