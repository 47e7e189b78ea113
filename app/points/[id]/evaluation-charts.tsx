import type { ReactNode } from 'react';
import type { Evaluation, PaceReport } from '#core/evaluation';
import { areaByBlock, blerPlot, framesByEnding } from '#core/explore/evaluation-plots';
import { latencyDistribution, throughputAgainstSnr } from '#core/explore/pace-plots';
import { formatCount } from '#core/format';
import { type Fpga, fpgaOf } from '#core/fpga/families';
import { routingMethod } from '#core/fpga/fit';
import type { PaperDesign } from '#core/published/designs';
import { BarChart } from '../../components/chart/bar-chart';
import { XyChart } from '../../components/chart/xy-chart';
import { DERIVED, MEASURED } from '../../components/marks';
import { Empty } from '../../components/states';
import { Grid } from '../../components/surfaces';
import { FpgaCards } from './fpga-cards';
import { CellCounts, CriticalPath } from './netlist-tables';
import { PipelineDiagram } from './pipeline-diagram';
import { PowerCharts } from './power-charts';

const CURVE_PX = 300;

function PaceCharts({ evaluation, pace }: { evaluation: Evaluation; pace: PaceReport }): ReactNode {
  return (
    <>
      <XyChart
        title="Latency distribution"
        description={`Channel frames at ${pace.operating.snrDb} dB, each into an empty decoder.`}
        fileName="latency-distribution"
        actions={DERIVED}
        height={CURVE_PX}
        plot={latencyDistribution(pace)}
      />
      <XyChart
        title="Average throughput against SNR"
        description="With channel frames offered back to back."
        fileName="throughput-against-snr"
        actions={DERIVED}
        height={CURVE_PX}
        plot={throughputAgainstSnr(pace, evaluation)}
      />
    </>
  );
}

export function EvaluationCharts({
  evaluation,
  design,
}: {
  evaluation: Evaluation;
  design: PaperDesign | undefined;
}): ReactNode {
  const { area, timing, fpga, verification, blerCurve, power, pace, point } = evaluation;
  const { frames, mismatches, note, coverage } = verification;
  const covered = coverage
    ? `, ${coverage.covered} of ${formatCount(coverage.patterns, 'pattern')} covered`
    : '';
  return (
    <>
      <PipelineDiagram evaluation={evaluation} />
      <Grid>
        {pace && <PaceCharts {...{ evaluation, pace }} />}
        {area && (
          <BarChart
            title="Area by block"
            fileName="area-by-block"
            actions={MEASURED}
            plot={areaByBlock(area)}
          />
        )}
        {area && <CellCounts area={area} />}
        {fpga && <FpgaCards report={fpga} fpga={fpgaOf(point) as Fpga} />}
        {timing && <CriticalPath timing={timing} method={fpga && routingMethod(fpga)} />}
        <BarChart
          title="Where the test frames ended"
          description={
            frames > 0 &&
            `${formatCount(frames, 'frame')}, ${formatCount(mismatches, 'mismatch', 'mismatches')}${covered}. Many frames are aimed at a pattern, so these are not the channel’s statistics.`
          }
          fileName="frames-by-stage"
          actions={frames > 0 && MEASURED}
          plot={framesByEnding(verification, !!pace)}
          empty={frames === 0 && <Empty title="Not simulated">{note}</Empty>}
          footer={frames > 0 && <small>{note}</small>}
        />
        <XyChart
          title="Block error rate"
          description="From the bit-exact model, with 95 % intervals."
          fileName="bler"
          actions={!!blerCurve?.length && DERIVED}
          height={CURVE_PX}
          plot={blerPlot(
            [{ name: evaluation.design.code.name, points: blerCurve ?? [] }],
            [point.targetBler],
          )}
          empty={
            !blerCurve?.length && <Empty title="No curve">This run did not obtain the error rate.</Empty>
          }
        />
        {power && <PowerCharts {...{ evaluation, power, design }} height={CURVE_PX} />}
      </Grid>
    </>
  );
}
