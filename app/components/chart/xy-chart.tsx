'use client';
import { type ReactNode, useMemo, useState } from 'react';
import { plotToPgfplots } from '#core/explore/pgfplots';
import { type Plot, type PlotAxis, type PlotPoint, plotLegend, type Series } from '#core/explore/plot';
import { layOutPlot } from '#core/explore/plot-layout';
import { formatNumber } from '#core/format';
import { Button } from '../button';
import { Notation } from '../marks';
import { Fact, Facts } from '../surfaces';
import { ChartFrame, type ChartText } from './chart-frame';
import { PlotDrawing } from './plot-drawing';
import { type PlotHandlers, PlotPointer, type Zoom } from './plot-pointer';

interface XyChartProps extends ChartText, Partial<PlotHandlers> {
  /** Memoize a large one: a new object redraws the chart. */
  plot: Plot;
  /** Default 320. */
  height?: number;
  /** With `onZoom`, keeps the zoom outside the chart, as in the URL. */
  zoom?: Zoom | null;
}

function PointFigures({ plot, point, series }: { plot: Plot; point: PlotPoint; series: Series }): ReactNode {
  const show = (axis: PlotAxis, value: number): string =>
    axis.ticks?.find((tick) => tick.value === value)?.label ?? formatNumber(value);
  return (
    <>
      <strong>
        <Notation text={point.label ?? series.name ?? ''} />
      </strong>
      <Facts>
        <Fact label={<Notation text={plot.x.label} />}>{show(plot.x, point.x)}</Fact>
        <Fact label={<Notation text={plot.y.label} />}>{show(plot.y, point.y)}</Fact>
        {point.high !== undefined && (
          <Fact label="Interval">
            {formatNumber(point.low)} to {formatNumber(point.high)}
          </Fact>
        )}
      </Facts>
    </>
  );
}

function SizedPlot({
  plot,
  width,
  height,
  ...pointer
}: PlotHandlers & { plot: Plot; width: number; height: number; label: string }): ReactNode {
  const layout = useMemo(() => layOutPlot(plot, width, height), [plot, width, height]);
  return (
    <>
      <PlotDrawing plot={plot} layout={layout} />
      <PlotPointer layout={layout} {...pointer} />
    </>
  );
}

/** Marks, lines and intervals on linear or log axes, with tooltip, zoom by dragging, keys and export. */
export function XyChart({
  plot,
  height = 320,
  describe,
  onPick,
  onZoom,
  zoom,
  ...text
}: XyChartProps): ReactNode {
  const axes = `${plot.x.label} ${plot.x.scale} ${plot.y.label} ${plot.y.scale}`;
  const [own, setOwn] = useState<{ axes: string; zoom: Zoom | null }>();
  const shownZoom = onZoom ? zoom : own?.axes === axes ? own.zoom : null;
  const changeZoom = onZoom ?? ((next: Zoom | null): void => setOwn({ axes, zoom: next }));
  const shown = useMemo(
    () =>
      shownZoom
        ? { ...plot, x: { ...plot.x, domain: shownZoom.x }, y: { ...plot.y, domain: shownZoom.y } }
        : plot,
    [plot, shownZoom],
  );
  const actions = (
    <>
      {shownZoom && (
        <Button small onClick={() => changeZoom(null)}>
          Reset zoom
        </Button>
      )}
      {text.actions}
    </>
  );
  return (
    <ChartFrame
      {...text}
      actions={actions}
      height={height}
      legend={plotLegend(plot)}
      pgfplots={() => plotToPgfplots(shown)}
    >
      {(width) => (
        <SizedPlot
          {...{ width, height, onPick }}
          plot={shown}
          label={`${plot.y.label} against ${plot.x.label}`}
          onZoom={changeZoom}
          describe={describe ?? ((point, series) => <PointFigures {...{ plot, point, series }} />)}
        />
      )}
    </ChartFrame>
  );
}
