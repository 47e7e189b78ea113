import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { installCommand, installPackages, isOnPath } from './system-packages';

/** Each is the name of both a program and its Debian package. */
export function missingSimulatorPackages(): string[] {
  return [...(process.env.ORBGRAND_VERILATOR ? [] : ['verilator']), 'g++', 'make'].filter(
    (name) => !isOnPath(name),
  );
}

/** Tries once for each data folder, so that a machine where it cannot work does not wait at every start. */
export function installSimulator(dataFolder: string): void {
  const missing = missingSimulatorPackages();
  if (missing.length === 0) return;
  const tried = path.join(dataFolder, 'install-failed');
  if (!existsSync(tried) && installPackages(missing)) return;
  writeFileSync(tried, '');
  console.error(
    `Without ${missing.join(' and ')}, points are synthesized but stay unverified. To simulate them, run:`,
  );
  console.error(`  ${installCommand(missing)}`);
}
