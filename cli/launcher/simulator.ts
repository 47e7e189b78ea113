import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { SIMULATOR_TOOLS, yosysVersion } from '#flow/tool-versions';
import { installPackages } from '#server/system-packages';
import { adviceFor, isNamedBySetting, unfitTools } from './tools';

/** The Debian packages of the simulator's programs that are absent or too old. */
export function missingSimulatorPackages(): string[] {
  return unfitTools(SIMULATOR_TOOLS.filter((tool) => !isNamedBySetting(tool)));
}

/** Tries once for each data folder, so that a machine where it cannot work does not wait at every start. */
export function installSimulator(dataFolder: string): void {
  if (unfitTools(SIMULATOR_TOOLS).length === 0) return;
  const missing = missingSimulatorPackages();
  const tried = path.join(dataFolder, 'install-failed');
  if (missing.length > 0 && !existsSync(tried)) {
    installPackages(missing);
    if (missingSimulatorPackages().length > 0) writeFileSync(tried, '');
  }
  const unfit = unfitTools(SIMULATOR_TOOLS);
  if (unfit.length > 0)
    console.error(['Points will be synthesized but stay unverified.', ...adviceFor(unfit)].join('\n  '));
}

/** Installs what a worker lacks, and says what is still wrong. The worker starts all the same, for its other jobs. */
export async function prepareTools(dataFolder: string): Promise<void> {
  installSimulator(dataFolder);
  await yosysVersion().catch(({ message }: Error) => console.error(`Points will fail. ${message}`));
}
