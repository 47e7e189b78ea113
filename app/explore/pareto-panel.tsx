import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { type Case, caseOf, changesToCase, inCase } from '#core/explore/cases';
import { paretoPlot } from '#core/explore/pareto-plot';
import type { PlotPoint } from '#core/explore/plot';
import { type PublishedMark, publishedMark } from '#core/explore/published-series';
import { ourBaselines } from '#core/explore/relative';
import { suitedColumns, suitedMetric } from '#core/explore/technology-metrics';
import { metricOf, type View } from '#core/explore/view';
import { inSentence } from '#core/format';
import { PAPER_DESIGNS } from '#core/published/designs';
import { XyChart } from '../components/chart/xy-chart';
import { Segmented } from '../components/choices';
import { Notation, OriginMark } from '../components/marks';
import { pointHref } from '../components/points/point-marks';
import { MetricFacts, PointTooltip } from '../components/points/point-tooltip';
import { useApi } from '../hooks/use-api';
import { usePoints } from '../hooks/use-points';
import { ParetoControls } from './pareto-controls';
import { ParetoNotes, standingsText } from './pareto-notes';
import type { Exploration } from './use-exploration';

/** Area is on the y axis of each. */
const PRESETS = [
  { value: 'latencyNs', label: 'Latency' },
  { value: 'throughputGbps', label: 'Throughput' },
  { value: 'requiredSnrDb', label: 'Required SNR' },
  { value: 'energyPjPerBit', label: 'Energy' },
] as const;

const CASES = [
  { value: 'worst', label: 'Worst case' },
  { value: 'average', label: 'Average' },
] as const;

function PublishedTooltip({
  mark: { label, design, metrics },
  built,
}: {
  mark: PublishedMark;
  built: boolean;
}): ReactNode {
  return (
    <>
      <strong>
        <Notation text={label} /> <OriginMark origin="published" />
      </strong>
      <Notation
        text={`${design.description} ${design.codeName}, ${design.technologyNm} nm, ${design.resultType}.`}
      />
      <MetricFacts oneCase metrics={metrics} />
      <small>{built ? 'Click to open our build of it.' : 'Click to see it on the Paper page.'}</small>
    </>
  );
}

/** The paper's points would only squash a sweep of small codes, so there they start hidden. */
function usualPaperMode({ view, allSettings }: Exploration): NonNullable<View['paper']> {
  return !view.sweep || PAPER_DESIGNS.some(({ table }) => allSettings.code.includes(table))
    ? 'designs'
    : 'off';
}

export function ParetoPanel(exploration: Exploration): ReactNode {
  const { view, change, study, encodings, byId, names, pick } = exploration;
  const { x, y, xScale, yScale, constraints, only, selected, relative } = view;
  const router = useRouter();
  const paper = view.paper ?? usualPaperMode(exploration);

  const ourBuilds = useApi('paperBuilds').data?.builds;
  const buildIdOf = (design: string): string | undefined =>
    ourBuilds?.find((build) => build.design === design)?.point?.id;
  const builds = useMemo(() => {
    const pairs = PAPER_DESIGNS.map(
      (design) => [ourBuilds?.find((build) => build.design === design.id)?.point?.id ?? '', design] as const,
    );
    return new Map(pairs);
  }, [ourBuilds]);
  // Point A may be in another sweep than the one in view.
  const everyPoint = usePoints(null, relative).data?.points;
  const baselineOf = useMemo(
    () => (relative ? ourBaselines(everyPoint ?? []) : undefined),
    [relative, everyPoint],
  );
  const { plot, hidden } = useMemo(
    () =>
      paretoPlot({
        study,
        encodings,
        builds,
        baselineOf,
        view: { x, y, xScale, yScale, constraints, only, selected, paper },
      }),
    [study, encodings, builds, baselineOf, x, y, xScale, yScale, constraints, only, selected, paper],
  );

  function describe({ id = '' }: PlotPoint): ReactNode {
    const [summary, mark] = [byId.get(id), publishedMark(id)];
    if (summary) return <PointTooltip summary={summary} names={names} />;
    return mark && <PublishedTooltip mark={mark} built={!!buildIdOf(mark.design.id)} />;
  }

  function onPick({ id = '' }: PlotPoint, adding: boolean): void {
    const mark = publishedMark(id);
    const ours = mark && buildIdOf(mark.design.id);
    if (mark)
      router.push(ours ? pointHref(ours) : `/paper#${'input' in mark.design ? mark.design.table : 'rivals'}`);
    else pick(id, adding);
  }

  const shownCase = caseOf(view);
  const { technology } = exploration.settings;
  const suit = (key: View['x']): View['x'] => suitedMetric(technology, key);
  const presets = PRESETS.filter(({ value }) => suitedColumns(technology, [value]).length > 0);
  const xName = inSentence(metricOf(x).label);
  return (
    <XyChart
      title={`${metricOf(y).label} against ${xName}`}
      description={<span role="status">{standingsText(study)}</span>}
      fileName={`pareto-${y}-${x}`}
      height={430}
      {...{ plot, describe, onPick }}
      zoom={view.zoom}
      onZoom={(zoom) => change({ zoom })}
      actions={
        <>
          <Segmented<Case>
            label="Latency and throughput"
            options={CASES}
            value={shownCase}
            onChange={(wanted) => change(changesToCase(view, wanted))}
          />
          <small>Area against</small>
          <Segmented<View['x']>
            label="Area against"
            options={presets}
            value={
              y === suit('areaMm2')
                ? presets.find(({ value }) => suit(value) === inCase(x, 'worst'))?.value
                : undefined
            }
            onChange={(key) =>
              change({ x: inCase(key, shownCase), y: 'areaMm2', xScale: null, yScale: null })
            }
          />
        </>
      }
      controls={<ParetoControls {...exploration} {...{ plot, paper }} />}
      footer={<ParetoNotes {...exploration} hidden={hidden} />}
    />
  );
}
