// Optuna, as a baseline for the search. It comes from Debian's python3-optuna, and only this benchmark uses it.
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';
import { installPackages } from '#server/system-packages';

/** Debian's packages serve this one, whatever else is on the path. */
const PYTHON = '/usr/bin/python3';
const SCRIPT = fileURLToPath(new URL('optuna-search.py', import.meta.url));

export interface OptunaTask {
  /** Every combination of the values must have a row. */
  rows: { values: Record<string, unknown>; costs: number[]; miss: number; free: boolean }[];
  budget: number;
  seeds: number[];
}

export async function hasOptuna(): Promise<boolean> {
  const imports = async (): Promise<boolean> =>
    !(await execa(PYTHON, ['-c', 'import optuna'], { reject: false })).failed;
  return (await imports()) || (installPackages(['python3-optuna']) && imports());
}

/** By sampler and seed, the rows that it chose to evaluate. */
export async function runOptuna(task: OptunaTask): Promise<Record<string, number[][]>> {
  return JSON.parse((await execa(PYTHON, [SCRIPT], { input: JSON.stringify(task) })).stdout);
}
