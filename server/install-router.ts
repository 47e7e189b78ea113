import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fpgaOf } from '#core/fpga/families';
import { ROUTER } from '#core/least-versions';
import { dataFolder } from './data-folder';
import { installPackages, isOnPath } from './system-packages';

/**
 * Installs nextpnr if this point is the first to need it. It tries once for each data folder, so that a machine
 * where it cannot work does not wait at every point. Such a point says what to install.
 */
export function installRouterFor(point: { technology: string }, log: (line: string) => void): void {
  const tried = path.join(dataFolder(), `${ROUTER}-install-failed`);
  if (!fpgaOf(point)?.routed || process.env.ORBGRAND_NEXTPNR || isOnPath(ROUTER) || existsSync(tried)) return;
  log(`Installing ${ROUTER}, which places and routes the design`);
  if (installPackages([ROUTER])) return;
  mkdirSync(dataFolder(), { recursive: true });
  writeFileSync(tried, '');
}
