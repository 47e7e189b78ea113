import { type Metrics, withAveragesAlike } from '../metrics';
import { PAPER_DESIGNS, type PublishedDesign, RIVAL_DESIGNS } from '../published/designs';
import { GREY, INK } from './palette';
import type { PlotPoint, Series } from './plot';
import { designA } from './relative';

/** Where figures fall on the plot, given those of point A in the same technology; undefined if they cannot be shown. */
export type Locate = (
  metrics: Metrics,
  baseline: Metrics | undefined,
) => { x: number; y: number } | undefined;

/** A published column in one of its cases, as a plot shows it. */
export interface PublishedMark {
  id: string;
  label: string;
  design: PublishedDesign;
  metrics: Metrics;
}

function bestCase(design: PublishedDesign): PublishedMark {
  return { id: `published:${design.id}`, label: design.label, design, metrics: design.metrics };
}

function worstCase(design: PublishedDesign): PublishedMark | undefined {
  if (!design.worstCase) return undefined;
  // The paper gives energy and area efficiency for the best case only.
  const metrics = {
    ...design.metrics,
    ...design.worstCase,
    energyPjPerBit: null,
    areaEfficiencyGbpsPerMm2: null,
  };
  return { id: `published:${design.id}:worst`, label: `${design.label}, worst`, design, metrics };
}

export function publishedMark(id: string | undefined): PublishedMark | undefined {
  return [...PAPER_DESIGNS, ...RIVAL_DESIGNS]
    .flatMap((design) => [bestCase(design), worstCase(design)])
    .find((mark) => mark && mark.id === id);
}

function place(mark: PublishedMark | undefined, locate: Locate): PlotPoint[] {
  const at =
    mark && locate(withAveragesAlike(mark.metrics), withAveragesAlike(designA(mark.design.table).metrics));
  return at ? [{ ...at, id: mark.id, label: mark.label }] : [];
}

/** The paper's designs, each tied by a dotted line to our build of it where `builds` has one by its id. */
export function paperSeries(
  designs: readonly PublishedDesign[],
  builds: ReadonlyMap<string, PlotPoint>,
  locate: Locate,
): { ties: Series[]; marks: Series[] } {
  const placed = designs.map((design) => ({ design, points: place(bestCase(design), locate) }));
  const ties = placed.flatMap(({ design, points: [from] }): Series[] => {
    const to = builds.get(design.id);
    if (!from || !to) return [];
    return [
      {
        colour: GREY,
        line: 'dotted',
        guide: true,
        points: [
          { x: from.x, y: from.y },
          { x: to.x, y: to.y },
        ],
      },
    ];
  });
  const points = placed.flatMap((one) => one.points);
  const marks: Series[] =
    points.length > 0
      ? [{ name: 'Published (TSMC 7 nm)', colour: INK, shape: 'star', size: 4.5, points }]
      : [];
  if (ties.length > 0) marks.push({ name: 'To our build of it', colour: GREY, line: 'dotted', points: [] });
  return { ties, marks };
}

/** The rivals' best cases, each tied to its worst case where the axes tell the two apart. */
export function rivalSeries(designs: readonly PublishedDesign[], locate: Locate): Series[] {
  const spans = designs.map((design) => {
    const [best] = place(bestCase(design), locate);
    const [worst] = place(worstCase(design), locate);
    return best && worst && (best.x !== worst.x || best.y !== worst.y) ? [best, worst] : best ? [best] : [];
  });
  const ties = spans.map(
    (span): Series => ({
      colour: GREY,
      line: 'dashed',
      opacity: 0.5,
      guide: true,
      points: span.map(({ x, y }) => ({ x, y })),
    }),
  );
  const points = spans.flat();
  if (points.length === 0) return [];
  return [
    ...ties,
    { name: 'Published rivals (28 to 90 nm)', colour: INK, shape: 'star', hollow: true, size: 4, points },
  ];
}
