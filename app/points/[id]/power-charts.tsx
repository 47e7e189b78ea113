import type { ReactNode } from 'react';
import type { Evaluation, PowerReport } from '#core/evaluation';
import { activationAgainstSnr, powerAgainstSnr, powerByBlock } from '#core/explore/evaluation-plots';
import { publishedActivity } from '#core/explore/paper-rows';
import { formatNumber, formatPercent } from '#core/format';
import { UNGATED_NOTE } from '#core/library-notes';
import { BUILTIN_TECHNOLOGY } from '#core/parameters';
import { describeSupplies, GLITCH_NOTE, totalPowerMw, ungatedPowerMw } from '#core/power-notes';
import type { PaperDesign } from '#core/published/designs';
import { LinkButton } from '../../components/button';
import { BarChart } from '../../components/chart/bar-chart';
import { XyChart } from '../../components/chart/xy-chart';
import { DERIVED } from '../../components/marks';
import { Card, Fact, Facts } from '../../components/surfaces';
import { varyHref } from './vary-href';

interface PowerProps {
  evaluation: Evaluation;
  power: PowerReport;
  design: PaperDesign | undefined;
  height: number;
}

function ClockGating({
  evaluation: { point, design },
  power,
}: Pick<PowerProps, 'evaluation' | 'power'>): ReactNode {
  const [ownMw, ungatedMw] = [totalPowerMw(power.operating), ungatedPowerMw(power, power.operating)];
  const isGated = power.ungatedClockMw !== undefined;
  const other = point.clockGating === 'off' ? 'auto' : 'off';
  return (
    <Card title="Clock gating" description={design.gatingNote ?? UNGATED_NOTE} actions={DERIVED}>
      <Facts>
        {isGated && (
          <Fact label={`Gated, at ${power.operating.snrDb} dB`}>
            <strong>{formatNumber(ownMw)} mW</strong>, which is {formatPercent(ownMw / ungatedMw, 2)} of the
            ungated power
          </Fact>
        )}
        <Fact label={`Ungated, at ${power.operating.snrDb} dB`}>
          <strong>{formatNumber(ungatedMw)} mW</strong>
          {isGated && ', in this netlist with every gate held open'}
        </Fact>
      </Facts>
      {point.technology === BUILTIN_TECHNOLOGY && <p>{describeSupplies(power)}</p>}
      {(isGated || other === 'auto') && (
        <p>
          <LinkButton small href={varyHref({ ...point, clockGating: other })}>
            Build it {isGated ? 'without' : 'with'} clock gates
          </LinkButton>
        </p>
      )}
    </Card>
  );
}

export function PowerCharts({ evaluation, power, design, height }: PowerProps): ReactNode {
  const activity = design && publishedActivity(design);
  const published = activity && {
    snrDb: activity.snrDb,
    shares: [1 - activity.cleanShare, ...(activity.stage2IsUpperBound ? [] : [activity.stage2Share])],
  };
  const part = evaluation.pace ? 'Step' : 'Stage';
  return (
    <>
      <BarChart
        title="Power by block"
        description={`At ${power.operating.snrDb} dB.`}
        fileName="power-by-block"
        actions={DERIVED}
        plot={powerByBlock(power)}
        footer={
          <small>
            {power.note} {GLITCH_NOTE}
          </small>
        }
      />
      <XyChart
        title="Power against SNR"
        description={
          evaluation.pace
            ? 'On a poor channel the decoder mostly searches, and takes in few frames.'
            : 'On a better channel, fewer frames wake the sorter and the pattern stages.'
        }
        fileName="power-against-snr"
        actions={DERIVED}
        height={height}
        plot={powerAgainstSnr(power)}
      />
      <ClockGating {...{ evaluation, power }} />
      <XyChart
        title={`${part} activation against SNR`}
        description={`${part} 1 works on every frame that is not clean.`}
        fileName="stage-activation"
        actions={DERIVED}
        height={height}
        plot={activationAgainstSnr(power, published, part)}
      />
    </>
  );
}
