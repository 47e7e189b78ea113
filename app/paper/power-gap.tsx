import type { ReactNode } from 'react';
import type { PowerReport } from '#core/evaluation';
import { powerAgainstSnr } from '#core/explore/evaluation-plots';
import { INK } from '#core/explore/palette';
import { NARROW_H } from '#core/explore/paper-rows';
import type { Plot } from '#core/explore/plot';
import { formatNumber } from '#core/format';
import { describeSupplies, GLITCH_NOTE, totalPowerMw, ungatedPowerMw } from '#core/power-notes';
import { XyChart } from '../components/chart/xy-chart';
import { OriginMark } from '../components/marks';
import { Empty } from '../components/states';
import { Card, Grid } from '../components/surfaces';
import type { Build } from './build';

function withPublished(power: PowerReport): Plot {
  const plot = powerAgainstSnr(power);
  const points = [{ x: NARROW_H.operatingSnrDb, y: NARROW_H.metrics.powerMw as number }];
  const published = {
    name: 'Published (TSMC 7 nm, 0.5 V)',
    colour: INK,
    shape: 'star',
    size: 4.5,
    points,
  } as const;
  return { ...plot, series: [...plot.series, published] };
}

/** The paper's idea, that a frame which ends early leaves the later stages idle, on our build of B. */
export function PowerGap({ builds }: { builds: readonly Build[] }): ReactNode {
  const power = builds.find(({ design }) => design === NARROW_H)?.evaluation?.power;
  if (!power?.ungatedClockMw) {
    return (
      <Card>
        <Empty title="No gated build of B yet">Its power against SNR appears here once it is verified.</Empty>
      </Card>
    );
  }
  const { operating, bySnr } = power;
  const best = bySnr[bySnr.length - 1];
  return (
    <Grid>
      <Card title="What idle stages save">
        <p>
          Most frames end early, and the stages after them get no clock and do not switch. At{' '}
          {operating.snrDb} dB our build of B takes{' '}
          <strong>{formatNumber(totalPowerMw(operating))} mW</strong> gated, and{' '}
          <strong>{formatNumber(ungatedPowerMw(power, operating))} mW</strong> ungated, with every gate held
          open. At {best.snrDb} dB, gated, it takes <strong>{formatNumber(totalPowerMw(best))} mW</strong>.
        </p>
        <p>
          The paper prints {NARROW_H.metrics.powerMw} mW at {NARROW_H.metrics.frequencyMhz} MHz.{' '}
          {describeSupplies(power)}
        </p>
        <p>
          {power.note} {GLITCH_NOTE}
        </p>
      </Card>
      <XyChart
        title="Power of B against SNR"
        fileName="paper-power"
        actions={<OriginMark origin="derived" />}
        plot={withPublished(power)}
      />
    </Grid>
  );
}
