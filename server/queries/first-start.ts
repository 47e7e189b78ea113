import type { SweepGrid } from '#core/api/sweeps';
import { FIRST_FRONT } from '#core/showcase';
import { PAPER_SWEEP, SHOWCASE_SWEEP } from './paper';
import { changingRequests } from './point-requests';
import { insertSweep, type NewSweep } from './sweep-changes';

const QUICK_SWEEP: NewSweep = {
  name: 'Area against latency at N = 32',
  grids: FIRST_FRONT as SweepGrid[],
  synthesisOnly: false,
};

/** Notes the database's first start, and then queues the examples if asked. Returns whether it did. */
export function noteStart({ withExamples }: { withExamples: boolean }): Promise<boolean> {
  return changingRequests(async (tx) => {
    const { count } = await tx.installation.createMany({ data: [{ id: 1 }], skipDuplicates: true });
    if (count === 0 || !withExamples) return false;
    for (const sweep of [QUICK_SWEEP, PAPER_SWEEP]) await insertSweep(tx, sweep);
    const { _max } = await tx.job.aggregate({ _max: { priority: true } });
    const { id } = await insertSweep(tx, SHOWCASE_SWEEP);
    // Being less work, our own designs would otherwise go ahead of the paper's.
    await tx.$executeRaw`
      UPDATE jobs SET priority = ${_max.priority} WHERE id IN (SELECT point_id FROM sweep_points WHERE sweep_id = ${id})`;
    return true;
  });
}
