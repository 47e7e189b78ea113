import type { SweepRequest } from '#core/api/sweeps';
import { saveFile } from '../components/save-file';

/** Saves what `orbgrand sweep FILE` takes. */
export function saveSweepFile({ parameters, ...rest }: SweepRequest): void {
  const grids = [parameters].flat();
  const request = { ...rest, parameters: grids.length === 1 ? grids[0] : grids };
  saveFile('sweep.json', `${JSON.stringify(request, null, 2)}\n`, 'application/json');
}
