import { type ComponentProps, type ReactNode, useMemo } from 'react';
import type { PlotPoint } from '#core/explore/plot';
import { parseView } from '#core/explore/view';
import { formatNumber, formatScientific } from '#core/format';
import { XyChart } from '../components/chart/xy-chart';
import { Notation } from '../components/marks';
import { Empty, Loading } from '../components/states';
import { Fact, Facts, Grid } from '../components/surfaces';
import type { UrlChanges } from '../hooks/use-url-state';
import { blerPlot, type Curve, type CurvePoint, isUpperBound, queriesPlot } from './curves';

const HEIGHT_PX = 360;

export function formatBler(point: CurvePoint): string {
  return `${isUpperBound(point) ? '< ' : ''}${formatScientific(point.bler)}`;
}

export function formatInterval(point: CurvePoint): string {
  return isUpperBound(point)
    ? 'no error seen'
    : `${formatScientific(point.low)} to ${formatScientific(point.high)}`;
}

function PointFacts({ curves, at }: { curves: readonly Curve[]; at: PlotPoint }): ReactNode {
  const curve = curves.find(({ id }) => id === at.id);
  const point = curve?.points.find(({ snrDb }) => snrDb === at.x);
  if (!curve || !point) return null;
  return (
    <>
      <strong>
        <Notation text={curve.name} />
      </strong>
      <Facts>
        <Fact label="Code">{curve.codeName}</Fact>
        <Fact label="Eb/N0">{point.snrDb} dB</Fact>
        <Fact label="BLER">{formatBler(point)}</Fact>
        {!curve.published && <Fact label="95 % interval">{formatInterval(point)}</Fact>}
        {point.averageQueries !== null && <Fact label="Average Q">{formatNumber(point.averageQueries)}</Fact>}
      </Facts>
    </>
  );
}

interface CurveChartsProps {
  curves: readonly Curve[];
  chosenBler: number | undefined;
  /** Whether points are still to come. */
  waiting: boolean;
  query: URLSearchParams;
  onChange: (changes: UrlChanges) => void;
}

export function CurveCharts({ curves, chosenBler, waiting, query, onChange }: CurveChartsProps): ReactNode {
  const bler = useMemo(() => blerPlot(curves, chosenBler), [curves, chosenBler]);
  const queries = useMemo(() => queriesPlot(curves), [curves]);
  const describe = (at: PlotPoint): ReactNode => <PointFacts curves={curves} at={at} />;
  const nothing =
    !curves.some(({ points }) => points.length > 0) &&
    (waiting ? (
      <Loading label="Waiting for the first point" />
    ) : (
      <Empty title="No curve to show">
        Run one, tick one in the table, or reproduce a figure of the paper.
      </Empty>
    ));
  const noQueries = queries.series.length === 0 && (
    <Empty title="No queries to count">Chase and SCL decoders do not guess error patterns.</Empty>
  );
  const zoomIn = (key: string): Pick<ComponentProps<typeof XyChart>, 'zoom' | 'onZoom'> => {
    const { zoom } = parseView(new URLSearchParams({ zoom: query.get(key) ?? '' }));
    return {
      zoom: zoom && zoom.y[0] > 0 ? zoom : null,
      onZoom: (next) =>
        onChange({ [key]: next && [...next.x, ...next.y].map((end) => end.toPrecision(5)).join(',') }),
    };
  };
  const codes = [...new Set(curves.map(({ codeName }) => codeName))];
  const about = codes.length === 1 ? `${codes[0]}. ` : '';
  return (
    <Grid min={360}>
      <XyChart
        title="Block error rate"
        description={`${about}Bars are 95 % intervals.`}
        fileName="bler"
        {...zoomIn('blerZoom')}
        {...{ plot: bler, height: HEIGHT_PX, describe, empty: nothing }}
      />
      <XyChart
        title="Average queries"
        description="The hard decision counts as the first."
        fileName="average-queries"
        {...zoomIn('queriesZoom')}
        {...{ plot: queries, height: HEIGHT_PX, describe, empty: nothing || noQueries }}
      />
    </Grid>
  );
}
