import Link from 'next/link';
import type { ReactNode } from 'react';
import { caveatsAmong } from '#core/architectures/index';
import { CONDITIONS, conditionsOf } from '#core/conditions';
import type { Study } from '#core/explore/study';
import { mixesKinds } from '#core/explore/technology-metrics';
import { metricOf, objectivesOf } from '#core/explore/view';
import { formatCount, formatList } from '#core/format';
import { fpgaOf } from '#core/fpga/families';
import { obstacleOf } from '#core/fpga/fit';
import { Button } from '../components/button';
import { CodeWarnings } from '../components/code-warnings';
import { Notice } from '../components/states';
import type { Exploration } from './use-exploration';

/** How many points are on the front, and what the rest are. */
export function standingsText({ counts, fronts, splitBy, points }: Study): string {
  const kinds = formatList(['code', 'technology', ...splitBy.map((key) => CONDITIONS[key].name)]);
  const where = fronts.length > 1 ? `${fronts.length} fronts, one for each ${kinds}` : 'the front';
  const rest = [
    [counts.outside, 'outside the limits'],
    [counts.unverified, 'unverified'],
    [counts.failed, 'failed'],
    [counts.pending, 'without a result'],
  ].flatMap(([count, what]) => (count ? `${count.toLocaleString('en-US')} ${what}` : []));
  const onFront = counts.front > 0 ? `${counts.front.toLocaleString('en-US')} on ${where}` : 'no front';
  return [formatCount(points.length, 'point'), onFront, ...rest].join(' · ');
}

function whyNoFront({ study: { counts, points }, view }: Exploration): string | null {
  if (points.length === 0) return 'No point has the chosen parameter values.';
  if (counts.front > 0) return null;
  if (counts.dominated > 0) {
    const objectives = objectivesOf(view).map((key) => metricOf(key).label);
    return `There is no front: no verified point has a figure for every objective (${objectives.join(', ')}).`;
  }
  if (counts.unverified > 0)
    return 'There is no front: only points that were simulated without a mismatch compete.';
  if (counts.outside > 0) return 'There is no front: no point meets the limits.';
  return counts.failed > 0 && counts.pending === 0 ? 'There is no front: every point failed.' : null;
}

/** Where FPGAs are in view beside standard cells, narrows the view to them, which gives it their axes. */
function ShowFpgas({ view, change, settings }: Exploration): ReactNode {
  const fpgas = settings.technology.map(String).filter((technology) => fpgaOf({ technology }));
  return (
    mixesKinds(settings.technology) && (
      <Button small onClick={() => change({ only: { ...view.only, technology: fpgas }, zoom: null })}>
        Show the FPGAs
      </Button>
    )
  );
}

/** Says why the front, or some points, are not on the plot. */
export function ParetoNotes({ hidden, ...exploration }: Exploration & { hidden: number }): ReactNode {
  const reason = whyNoFront(exploration);
  const { view, study } = exploration;
  const { relative } = view;
  const baselineKinds = ['technology', ...conditionsOf([view.x, view.y]).map((key) => CONDITIONS[key].name)];
  const estimates = objectivesOf(view)
    .map(metricOf)
    .filter(({ marginColumn }) => marginColumn);
  return (
    <>
      {reason && <Notice tone="warning">{reason}</Notice>}
      <CodeWarnings ids={exploration.settings.code} />
      {hidden > 0 && (
        <Notice action={<ShowFpgas {...exploration} />}>
          Not drawn: {formatCount(hidden, 'point')} with no figure that these axes can show.{' '}
          {study.points.some(({ synthesisOnly }) => synthesisOnly) &&
            'With synthesis only, a point has no power or required SNR. '}
          {mixesKinds(exploration.settings.technology) &&
            'Area is in mm² on standard cells and in LUTs on an FPGA, and the two share no axis. '}
          {study.points.some(obstacleOf) && 'A design that does not fit its FPGA has no clock. '}
          {relative && (
            <>
              This view needs our own verified{' '}
              <Link href="/sweeps/new?rMin=1/128&name=Point+A">build of A</Link> for each{' '}
              {formatList(baselineKinds)}.
            </>
          )}
        </Notice>
      )}
      {study.borderline.size > 0 && (
        <Notice tone="warning">
          Too close to call: a limit lies within the margin of {formatCount(study.borderline.size, 'point')}.
          Such a point displaces none that meets the limits for certain.
        </Notice>
      )}
      <p>
        <small>
          {relative &&
            `Ours are relative to our build of A with their own ${formatList(baselineKinds)}, and published ones to the published A. `}
          {study.counts.unverified > 0 &&
            'Hollow points were not simulated: their latency and throughput are derived from what their architecture promises. '}
          {estimates.map(({ label }) => `${label} has a 95 % margin, within which figures count as equal. `)}
          Click a point to open it, Shift-click to select it, drag to zoom.
          {caveatsAmong(exploration.settings.architecture).map(({ text }) => ` ${text}`)}
        </small>
      </p>
    </>
  );
}
