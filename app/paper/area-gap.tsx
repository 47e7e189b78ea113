import Link from 'next/link';
import type { ReactNode } from 'react';
import { stackedAreas } from '#core/explore/evaluation-plots';
import { GREY } from '#core/explore/palette';
import { areaPerParityTreeUm2, NARROW_H, parityTreeCount, WIDE_H } from '#core/explore/paper-rows';
import type { BarPlot } from '#core/explore/plot';
import { formatNumber, formatPercent } from '#core/format';
import { BarChart } from '../components/chart/bar-chart';
import { Notation } from '../components/marks';
import { Empty } from '../components/states';
import { Card, Grid } from '../components/surfaces';
import { type Build, verifiedMetrics } from './build';

/** Each of our builds by block, and under it the published total, which the paper does not break down. */
function areaBars(builds: readonly Build[]): BarPlot {
  const built = builds.flatMap(({ design, evaluation }) =>
    evaluation?.area ? { design, name: `our ${design.label}`, area: evaluation.area } : [],
  );
  const { label, series } = stackedAreas(built);
  return {
    label,
    categories: built.flatMap(({ name, design }) => [name, `published ${design.label}`]),
    series: [
      ...series.map((block) => ({ ...block, values: block.values.flatMap((value) => [value, 0]) })),
      {
        name: 'Published total',
        colour: GREY,
        values: built.flatMap(({ design }) => [0, design.metrics.areaMm2 ?? 0]),
      },
    ],
  };
}

export function AreaGap({ builds }: { builds: readonly Build[] }): ReactNode {
  const [wide, narrow] = [WIDE_H, NARROW_H].map(
    (wanted) => builds.find(({ design }) => design === wanted) as Build,
  );
  const published = areaPerParityTreeUm2(WIDE_H.metrics.areaMm2, NARROW_H.metrics.areaMm2);
  const ours = areaPerParityTreeUm2(
    verifiedMetrics(wide.summary).areaMm2,
    verifiedMetrics(narrow.summary).areaMm2,
  );
  const { area } = narrow.evaluation ?? {};
  const bars = areaBars(builds);
  return (
    <Grid>
      <Card title="Why the areas differ">
        <p>
          Built as the paper describes it, every pattern stage multiplies each candidate word by the whole of
          H. In design B that is {formatNumber(parityTreeCount(NARROW_H))} parity trees of 128 inputs each
          {area &&
            `, and they take ${formatPercent(area.byBlock.syndromeLogic.areaUm2 / area.total.areaUm2, 2)} of the area of our build`}
          .
        </p>
        <p>
          <Notation text="A_BCH and B differ only in their rows of H, so their areas give the cost of one more tree: " />
          <strong>{formatNumber(published, 2)} µm²</strong> by the published figures
          {ours !== null && (
            <>
              , and <strong>{formatNumber(ours, 2)} µm²</strong> by ours
            </>
          )}
          . A tree is 128 AND and 127 XOR gates.
        </p>
        <p>
          The paper synthesizes for TSMC 7 nm at 0.5 V. We map with Yosys, module by module, onto a small
          library fitted to the open, predictive ASAP7 cells, and count the buffer trees. Process and tools
          differ, and they may not explain all of the gap. Nothing here is tuned to close it.
        </p>
        <p>
          Trends carry over better than absolute figures:{' '}
          <Link href="/?n=128&paper=designs&relative=1" prefetch={false}>
            see both sets relative to A
          </Link>
          .
        </p>
      </Card>
      <BarChart
        title="Where the area goes"
        fileName="paper-areas"
        plot={bars}
        empty={
          bars.categories.length === 0 && (
            <Empty title="No build yet">The bars appear as our builds are verified.</Empty>
          )
        }
      />
    </Grid>
  );
}
