import { type ReactNode, useMemo } from 'react';
import { categoryColour } from '#core/explore/palette';
import type { Plot } from '#core/explore/plot';
import { XyChart } from '../components/chart/xy-chart';

function coveragePlot(shares: readonly number[]): Plot {
  let missed = 1;
  const points = shares.flatMap((share, i) => {
    missed -= share;
    // Powers of two are the sizes that one builds, and are evenly spaced on the axis.
    return Number.isInteger(Math.log2(i + 1)) || i === shares.length - 1 ? [{ x: i + 1, y: missed }] : [];
  });
  return {
    x: { label: 'Patterns in the LUT', scale: 'log' },
    y: { label: 'Share missed', scale: 'log' },
    series: [{ colour: categoryColour(0), shape: 'circle', line: 'solid', points }],
  };
}

export function CoverageChart({ shares, snrDb }: { shares: readonly number[]; snrDb: number }): ReactNode {
  const plot = useMemo(() => coveragePlot(shares), [shares]);
  return (
    <XyChart
      title="What a shorter LUT would miss"
      description={`Of the frames with errors at ${snrDb} dB, those whose pattern it does not hold.`}
      fileName="lut-coverage"
      height={250}
      plot={plot}
    />
  );
}
