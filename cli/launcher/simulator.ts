import path from 'node:path';
import { SIMULATOR_TOOLS, yosysVersion } from '#flow/tool-versions';
import { installPackages, unlessFailedBefore } from '#server/system-packages';
import { adviceFor, isNamedBySetting, unfitTools } from './tools';

/** The Debian packages of the simulator's programs that are absent or too old. */
export function missingSimulatorPackages(): string[] {
  return unfitTools(SIMULATOR_TOOLS.filter((tool) => !isNamedBySetting(tool)));
}

/** Tries once for each data folder. */
export function installSimulator(dataFolder: string): void {
  if (unfitTools(SIMULATOR_TOOLS).length === 0) return;
  const missing = missingSimulatorPackages();
  if (missing.length > 0) {
    unlessFailedBefore(path.join(dataFolder, 'install-failed'), () => {
      installPackages(missing);
      return missingSimulatorPackages().length === 0;
    });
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
