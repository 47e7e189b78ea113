import type { PaperBuilds } from '#core/api/points';
import type { SweepGrid } from '#core/api/sweeps';
import { parseDesignPoint, pointKey } from '#core/design-point';
import { PAPER_DESIGNS } from '#core/published/designs';
import { database } from '../database';
import { storedPoints } from './points';
import { createSweep, type NewSweep, retrySweep } from './sweep-changes';

export const PAPER_SWEEP: NewSweep = {
  name: "The paper's designs",
  grids: PAPER_DESIGNS.map(({ input }) => input as SweepGrid),
  synthesisOnly: false,
};

export async function paperBuilds(): Promise<PaperBuilds> {
  const points = PAPER_DESIGNS.map(({ input }) => parseDesignPoint(input));
  const stored = await storedPoints(points);
  return {
    builds: PAPER_DESIGNS.map(({ id }, i) => ({
      design: id,
      point: stored.get(pointKey(points[i])) ?? null,
    })),
  };
}

export async function buildPaper(): Promise<void> {
  const { builds } = await paperBuilds();
  const holdsAll = builds.map(({ point }) => ({ points: { some: { pointId: point?.id ?? '' } } }));
  const sweep = await database().sweep.findFirst({
    where: { name: PAPER_SWEEP.name, synthesisOnly: false, AND: holdsAll },
  });
  await (sweep ? retrySweep(sweep.id, false) : createSweep(PAPER_SWEEP));
}
