'use client';
import type { ReactNode } from 'react';
import { Bar, BarChart as Bars, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { formatTick, linearTicks } from '#core/explore/axis';
import { cssColour } from '#core/explore/palette';
import { barsToPgfplots } from '#core/explore/pgfplots';
import { type BarPlot, barLegend } from '#core/explore/plot';
import { formatNumber } from '#core/format';
import { Notation } from '../marks';
import { Fact, Facts } from '../surfaces';
import styles from './chart.module.css';
import { ChartFrame, type ChartText } from './chart-frame';
import { AXIS_LOOK } from './plot-drawing';

/** What the bars take together, unless there are very few or very many. */
const BARS_PX = 260;
const AXIS_PX = 44;
const TOTAL_PX = 62;
const LONGEST_NAME = 28;

const shorten = (name: string): string =>
  name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;

function BarFigures({ plot, index }: { plot: BarPlot; index: number }): ReactNode {
  return (
    <div className={styles.tooltip} style={{ position: 'static' }}>
      <strong>
        <Notation text={plot.categories[index] ?? ''} />
      </strong>
      <Facts>
        {plot.series.map(({ name, values }) => (
          <Fact key={name} label={name}>
            {formatNumber(values[index])}
          </Fact>
        ))}
      </Facts>
    </div>
  );
}

/** Horizontal bars, stacked when there are several series, each with its total at the right. */
export function BarChart({ plot, ...text }: ChartText & { plot: BarPlot }): ReactNode {
  const { categories, series, label } = plot;
  const rowPx = Math.min(48, Math.max(17, Math.round(BARS_PX / Math.max(1, categories.length))));
  const height = categories.length * rowPx + AXIS_PX;
  const data = categories.map((_, index) => ({ index, ...series.map(({ values }) => values[index]) }));
  const totals = categories.map((_, index) => series.reduce((sum, { values }) => sum + values[index], 0));
  const longest = Math.max(...totals, 0) || 1;
  const namesPx = 16 + 6 * Math.max(2, ...categories.map((name) => shorten(name).length));
  return (
    <ChartFrame {...text} height={height} legend={barLegend(plot)} pgfplots={() => barsToPgfplots(plot)}>
      {(width) => (
        <Bars
          {...{ width, height, data }}
          layout="vertical"
          margin={{ top: 0, right: TOTAL_PX, bottom: 0, left: 0 }}
          barSize={Math.round(0.6 * rowPx)}
          aria-label={label}
        >
          <CartesianGrid stroke="var(--grid)" horizontal={false} syncWithTicks />
          <XAxis
            {...AXIS_LOOK}
            type="number"
            height={AXIS_PX}
            domain={[0, longest]}
            ticks={linearTicks([0, longest], 5)}
            tickFormatter={(value) => formatTick(value)}
            interval={0}
          />
          <YAxis {...AXIS_LOOK} type="category" dataKey="index" width={namesPx} tick={false} />
          <Tooltip
            isAnimationActive={false}
            cursor={{ fill: 'var(--sunken)' }}
            content={({ label: index }) => <BarFigures plot={plot} index={Number(index)} />}
          />
          {series.map(({ name, colour }, place) => (
            <Bar
              key={name}
              dataKey={String(place)}
              stackId="all"
              fill={cssColour(colour)}
              stroke="var(--surface)"
              strokeWidth={0.5}
              isAnimationActive={false}
            />
          ))}
          {data.map(({ index }) => (
            <g key={index} className={styles.barText} transform={`translate(0 ${(index + 0.5) * rowPx + 4})`}>
              <text x={namesPx - 8}>
                <Notation svg text={shorten(categories[index])} />
              </text>
              <text x={width - 2}>{formatNumber(totals[index])}</text>
            </g>
          ))}
          <text className={styles.axisTitle} x={(namesPx + width - TOTAL_PX) / 2} y={height - 6}>
            {label}
          </text>
        </Bars>
      )}
    </ChartFrame>
  );
}
