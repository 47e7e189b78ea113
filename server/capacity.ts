import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';

export interface Capacity {
  cores: number;
  memoryGb: number;
  /** Points evaluated at once. */
  slots: number;
}

/** What the paper's largest design may need. */
const GB_PER_SLOT = 4;

/** A container's share of the processors, which Node 20 does not take into account. */
function quotaCores(): number {
  try {
    const [quota, period] = readFileSync('/sys/fs/cgroup/cpu.max', 'utf8').split(' ').map(Number);
    return Math.ceil(quota / period) || Infinity;
  } catch {
    return Infinity;
  }
}

export function machineCapacity(given: { cores?: number; slots?: number } = {}): Capacity {
  const cores = given.cores ?? Math.min(availableParallelism(), quotaCores());
  const memoryGb = Math.round(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 30);
  const slots = given.slots ?? Math.max(1, Math.min(cores, Math.floor(memoryGb / GB_PER_SLOT)));
  return { cores, memoryGb, slots };
}
