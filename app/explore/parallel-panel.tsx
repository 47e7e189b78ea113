import { type ReactNode, useMemo } from 'react';
import { categoryColour } from '#core/explore/palette';
import { applyBrush, brushedRanges, metricDimension, parameterDimension } from '#core/explore/parallel';
import { bundleLines, parallelAsPlot } from '#core/explore/parallel-lines';
import { plotToPgfplots } from '#core/explore/pgfplots';
import { varyingKeys } from '#core/explore/study';
import { ChartFrame } from '../components/chart/chart-frame';
import { Empty } from '../components/states';
import { ParallelChart } from './parallel-chart';
import type { Exploration } from './use-exploration';

const HEIGHT_PX = 300;
/** Both columns of a journal's page. */
const PAGE_WIDTH_PT = 480;

/** Its axes span all the points, so that they stay still while a brush filters. */
export function ParallelPanel({
  all,
  allSettings,
  study,
  encodings,
  shownMetrics,
  names,
  view,
  change,
}: Exploration): ReactNode {
  const parameterAxes = useMemo(
    () => varyingKeys(allSettings).map((key) => parameterDimension(all, key, allSettings[key], names)),
    [all, allSettings, names],
  );
  const metricAxes = useMemo(
    () =>
      shownMetrics
        .filter((key) => all.some(({ metrics }) => metrics[key] !== null))
        .map((key) => metricDimension(all, key)),
    [all, shownMetrics],
  );
  const dimensions = useMemo(() => [...parameterAxes, ...metricAxes], [parameterAxes, metricAxes]);
  const bundles = useMemo(
    () => bundleLines(all, dimensions, study, encodings.colour, view.selected),
    [all, dimensions, study, encodings, view.selected],
  );
  const drawable = dimensions.length > 1 && all.some(({ status }) => status === 'done');
  return (
    <ChartFrame
      title="Parallel coordinates"
      description="Drag along an axis to filter by it; click the axis to clear. Bold lines are on the front."
      fileName="parallel-coordinates"
      height={HEIGHT_PX}
      legend={encodings.colour.labels.map((name, index) => ({
        name,
        colour: categoryColour(index),
        line: 'solid',
      }))}
      pgfplots={() => plotToPgfplots(parallelAsPlot(dimensions, bundles), PAGE_WIDTH_PT)}
      empty={!drawable && <Empty title="No lines to draw">They appear as the points finish.</Empty>}
    >
      {(width) => (
        <ParallelChart
          {...{ width, dimensions, bundles }}
          height={HEIGHT_PX}
          brushes={dimensions.map((dimension) => brushedRanges(dimension, view))}
          onBrush={(dimension, range) => change(applyBrush(dimension, range, view))}
        />
      )}
    </ChartFrame>
  );
}
