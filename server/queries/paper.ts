import type { PaperBuilds, PointSummary } from '#core/api/points';
import type { SweepGrid } from '#core/api/sweeps';
import { FORMER_VALUES, parseDesignPoint, pointKey } from '#core/design-point';
import { PAPER_DESIGNS } from '#core/published/designs';
import { SHOWCASE_DESIGNS } from '#core/showcase';
import { database } from '../database';
import { storedPoints } from './points';
import { createSweep, type NewSweep, retrySweep } from './sweep-changes';

function sweepOf(name: string, designs: readonly { input: object }[]): NewSweep {
  return { name, grids: designs.map(({ input }) => input as SweepGrid), synthesisOnly: false };
}

export const PAPER_SWEEP = sweepOf("The paper's designs", PAPER_DESIGNS);
export const SHOWCASE_SWEEP = sweepOf("Beyond the paper's designs", SHOWCASE_DESIGNS);

/** What is stored for each of a sweep's grids, each of which is one point. */
async function buildsOf({ grids }: NewSweep, changes = {}): Promise<(PointSummary | null)[]> {
  const points = grids.map((grid) => parseDesignPoint({ ...grid, ...changes }));
  const stored = await storedPoints(points);
  return points.map((point) => stored.get(pointKey(point)) ?? null);
}

/** An ungated build, such as an earlier release made, stands in until the gated one is queued. */
async function shownBuildsOf(sweep: NewSweep): Promise<(PointSummary | null)[]> {
  const gated = await buildsOf(sweep);
  const ungated = gated.includes(null) ? await buildsOf(sweep, FORMER_VALUES) : [];
  return gated.map((build, i) => build ?? ungated[i]);
}

export async function paperBuilds(): Promise<PaperBuilds> {
  const [builds, showcase] = await Promise.all([PAPER_SWEEP, SHOWCASE_SWEEP].map(shownBuildsOf));
  return {
    builds: PAPER_DESIGNS.map(({ id }, i) => ({ design: id, point: builds[i] })),
    showcase: SHOWCASE_DESIGNS.map(({ label }, i) => ({ label, point: showcase[i] })),
  };
}

export async function buildPaper(): Promise<void> {
  for (const wanted of [PAPER_SWEEP, SHOWCASE_SWEEP]) {
    const holdsAll = (await buildsOf(wanted)).map((point) => ({
      points: { some: { pointId: point?.id ?? '' } },
    }));
    const sweep = await database().sweep.findFirst({
      where: { name: wanted.name, synthesisOnly: false, AND: holdsAll },
    });
    await (sweep ? retrySweep(sweep.id, false) : createSweep(wanted));
  }
}
