import path from 'node:path';
import { fpgaOf } from '#core/fpga/families';
import { ROUTER } from '#core/least-versions';
import { dataFolder } from './data-folder';
import { installPackages, isOnPath, unlessFailedBefore } from './system-packages';

/** Installs nextpnr if this point is the first in its data folder to need it. Where that fails, the point says what to install. */
export function installRouterFor(point: { technology: string }, log: (line: string) => void): void {
  if (!fpgaOf(point)?.routed || process.env.ORBGRAND_NEXTPNR || isOnPath(ROUTER)) return;
  unlessFailedBefore(path.join(dataFolder(), `${ROUTER}-install-failed`), () => {
    log(`Installing ${ROUTER}, which places and routes the design`);
    return installPackages([ROUTER]);
  });
}
