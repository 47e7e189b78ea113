import { memo, type ReactNode } from 'react';
import { CartesianGrid, ComposedChart, DefaultZIndexes, Line, XAxis, YAxis, ZIndexLayer } from 'recharts';
import type { Axis } from '#core/explore/axis';
import { type Plot, type PlotAxis, plottablePoints, tickLabel } from '#core/explore/plot';
import { Notation } from '../marks';
import styles from './chart.module.css';
import { MARGIN, type PlotLayout } from './plot-layout';
import { PlotMarks } from './plot-marks';
import { linePaint } from './series-paint';

export const AXIS_LOOK = {
  stroke: 'var(--border-strong)',
  tick: { fill: 'var(--muted)', fontSize: 11 },
  tickSize: 4,
} as const;

const OUTER_MARGIN = { top: MARGIN.top, right: MARGIN.right, bottom: 0, left: 0 };

function axisProps(described: PlotAxis, { scale, domain, ticks }: Axis): object {
  const tickFormatter = (value: number): string => tickLabel(described, value);
  return {
    ...AXIS_LOOK,
    type: 'number',
    scale,
    domain,
    ticks,
    tickFormatter,
    allowDataOverflow: true,
    interval: 0,
  };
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
      <XAxis dataKey="x" height={MARGIN.bottom} {...axisProps(plot.x, layout.x)} />
      <YAxis dataKey="y" width={MARGIN.left} {...axisProps(plot.y, layout.y)} />
      {[...plot.series.entries()].map(
        ([place, series]) =>
          series.line &&
          series.points.length > 1 && (
            <Line
              key={place}
              data={plottablePoints(plot, series)}
              dataKey="y"
              dot={false}
              activeDot={false}
              isAnimationActive={false}
              {...linePaint(series)}
            />
          ),
      )}
      <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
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
