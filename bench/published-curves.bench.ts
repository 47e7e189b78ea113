// Our error rates over the published ones: the paper's two figures and an independent maximum-likelihood curve.
import { builtinCode } from '#core/codes/catalogue';
import { PAPER_FIGURES } from '#core/error-rate/paper-figures';
import type { RunPoint, RunSpec } from '#core/error-rate/run-spec';
import { MAXIMUM_LIKELIHOOD, PUBLISHED_CURVES, type PublishedPoint } from '#core/published/curves';
import { runErrorRate } from '#flow/error-rate/run';
import { coldContext } from './cold-context';
import type { Figure, Report } from './report';

type Limits = Pick<Figure, 'atLeast' | 'atMost'>;

/** These curves are printed without a target; docs/error-rates.md shows how they differ. */
const NOT_REPRODUCED = ['polar-lwo-17', 'polar-ilwo-17', 'polar-la-ilwo-17'];

/** The statistical error of both. The paper gives no counts, so it is taken to have as many as the ML curve. */
function withinBothIntervals(ours: RunPoint): Limits {
  const theirs = 1.96 * Math.sqrt((1 - ours.bler) / MAXIMUM_LIKELIHOOD.errorsPerPoint);
  const factor = Math.exp(Math.hypot(theirs, Math.log(ours.high / ours.low) / 2));
  return { atLeast: Number((1 / factor).toFixed(2)), atMost: Number(factor.toFixed(2)) };
}

function blerLimits(id: string, { decoder }: RunSpec, ours: RunPoint): Limits {
  if (decoder === 'orbgrand') return { atLeast: Number((1 / 1.75).toFixed(3)), atMost: 1.75 };
  return ours.snrDb <= 5 || id === MAXIMUM_LIKELIHOOD.id ? withinBothIntervals(ours) : {};
}

function compare(report: Report, id: string, spec: RunSpec, ours: RunPoint, theirs: PublishedPoint): void {
  const ratio = (what: string, value: number, published: number, limits: Limits): void => {
    const name = `${id}, ${ours.snrDb} dB, ${what} ${value.toPrecision(3)} over ${published.toPrecision(3)}`;
    report({ name, value: value / published, unit: 'x', ...(NOT_REPRODUCED.includes(id) ? {} : limits) });
  };
  ratio('BLER', ours.bler, theirs.bler, blerLimits(id, spec, ours));
  if (ours.snrDb >= 5 && ours.averageQueries && theirs.averageQueries) {
    const limits = spec.decoder === 'orbgrand' ? { atLeast: 0.75, atMost: 1.25 } : {};
    ratio('average Q', ours.averageQueries, theirs.averageQueries, limits);
  }
}

export async function run(report: Report): Promise<void> {
  for (const { publishedId, spec } of PAPER_FIGURES.flatMap(({ runs }) => runs)) {
    const code = builtinCode(spec.code);
    if (!code) throw new Error(`There is no code ${spec.code}.`);
    const isMaximumLikelihood = spec.decoder === 'sgrand' && spec.code === MAXIMUM_LIKELIHOOD.code;
    const curves = [
      ...PUBLISHED_CURVES.filter(({ id }) => id === publishedId),
      ...(isMaximumLikelihood ? [MAXIMUM_LIKELIHOOD] : []),
    ];
    await runErrorRate({ ...spec, precision: 0.1, budgetSeconds: 15 }, code, coldContext(), (ours) => {
      for (const { id, points } of curves) {
        const theirs = points.find(({ snrDb }) => snrDb === ours.snrDb);
        if (theirs) compare(report, id, spec, ours, theirs);
      }
    });
  }
}
