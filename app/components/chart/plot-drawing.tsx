import { memo, type ReactNode, useId } from 'react';
import { CartesianGrid, ComposedChart, Curve, DefaultZIndexes, XAxis, YAxis, ZIndexLayer } from 'recharts';
import type { Axis } from '#core/explore/axis';
import { type Plot, type PlotAxis, plottablePoints, tickLabel } from '#core/explore/plot';
import { MARGIN, type PlotLayout } from '#core/explore/plot-layout';
import { Notation } from '../marks';
import styles from './chart.module.css';
import { PlotMarks } from './plot-marks';
import { linePaint } from './series-paint';

export const AXIS_LOOK = {
  stroke: 'var(--border-strong)',
  tick: { fill: 'var(--muted)', fontSize: 11 },
  tickSize: 4,
} as const;

const OUTER_MARGIN = { top: MARGIN.top, right: MARGIN.right, bottom: 0, left: 0 };

/** Plain text for the ticks, because Recharts' own measures every label to wrap it. */
function axisProps(described: PlotAxis, axis: Axis, dy: number): object {
  const tick = (at: {
    x: number;
    y: number;
    textAnchor: 'end' | 'middle';
    payload: { value: number };
  }): ReactNode => (
    <text x={at.x} y={at.y + dy} textAnchor={at.textAnchor} {...AXIS_LOOK.tick}>
      {tickLabel(described, axis, at.payload.value)}
    </text>
  );
  return { ...AXIS_LOOK, ...axis, type: 'number', tick, allowDataOverflow: true, interval: 0 };
}

/** Curves rather than Lines, which would copy their points into Recharts' store and measure themselves. */
function PlotLines({ plot, layout: { area, toPixel } }: { plot: Plot; layout: PlotLayout }): ReactNode {
  const clipId = useId().replace(/\W/g, '');
  return (
    <g clipPath={`url(#${clipId})`}>
      <clipPath id={clipId}>
        <rect x={area.left} y={area.top} width={area.width} height={area.height} />
      </clipPath>
      {[...plot.series.entries()].map(
        ([place, series]) =>
          series.line &&
          series.points.length > 1 && (
            <Curve
              key={place}
              points={plottablePoints(plot, series).map(toPixel)}
              fill="none"
              {...linePaint(series)}
            />
          ),
      )}
    </g>
  );
}

/** All of a plot that does not follow the pointer. */
export const PlotDrawing = memo(function PlotDrawing({
  plot,
  layout,
}: {
  plot: Plot;
  layout: PlotLayout;
}): ReactNode {
  const { area, width, height } = layout;
  return (
    <ComposedChart width={width} height={height} margin={OUTER_MARGIN} accessibilityLayer={false}>
      <CartesianGrid stroke="var(--grid)" syncWithTicks />
      <XAxis dataKey="x" height={MARGIN.bottom} {...axisProps(plot.x, layout.x, 10)} />
      <YAxis dataKey="y" width={MARGIN.left} {...axisProps(plot.y, layout.y, 4)} />
      <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
        <PlotLines plot={plot} layout={layout} />
        <PlotMarks series={plot.series} layout={layout} />
      </ZIndexLayer>
      <text className={styles.axisTitle} x={area.left + area.width / 2} y={height - 6}>
        <Notation svg text={plot.x.label} />
      </text>
      <text
        className={styles.axisTitle}
        transform={`translate(12 ${area.top + area.height / 2}) rotate(-90)`}
      >
        <Notation svg text={plot.y.label} />
      </text>
    </ComposedChart>
  );
});
