import { PAPER_FIGURES as PUBLISHED_FIGURES, type PublishedCurve } from '../published/curves';
import { parseRunSpec, type RunSpec } from './run-spec';

/** The runs that redraw one of the paper's two error-rate figures. */
export interface PaperFigure {
  id: 'bch' | 'polar';
  title: string;
  code: string;
  /** Quickest first. `publishedId` is the id of the curve in published/curves.ts. */
  runs: { publishedId: string; spec: RunSpec }[];
}

/** On axes that span eight decades, 20 % is about the size of a marker. */
const EFFORT = { precision: 0.2, budgetSeconds: 8 };

function runFor({ code, settings, points }: PublishedCurve): RunSpec {
  // SGRAND at Q_max = 2^23 runs by plain Monte Carlo, which in this budget sees no error above 5 dB.
  const highestDb = settings.decoder === 'sgrand' && settings.qMax === 2 ** 23 ? 5 : Number.POSITIVE_INFINITY;
  const snrsDb = points.map(({ snrDb }) => snrDb).filter((snrDb) => snrDb <= highestDb);
  return parseRunSpec({ code, ...settings, snrsDb, ...EFFORT });
}

export const PAPER_FIGURES: readonly PaperFigure[] = PUBLISHED_FIGURES.map(({ code, title, curves }) => ({
  id: code === 'bch-127-113' ? 'bch' : 'polar',
  title,
  code,
  runs: curves
    .map((curve) => ({ publishedId: curve.id, spec: runFor(curve) }))
    .sort((a, b) => a.spec.qMax - b.spec.qMax),
}));
