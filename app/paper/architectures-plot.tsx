import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import type { PointSummary } from '#core/api/points';
import { chooseEncodings } from '#core/explore/encoding';
import { NARROW_H } from '#core/explore/paper-rows';
import { competes } from '#core/explore/pareto';
import { paretoPlot } from '#core/explore/pareto-plot';
import { judgePoints, settingsOf } from '#core/explore/study';
import { parseView } from '#core/explore/view';
import { XyChart } from '../components/chart/xy-chart';
import { pointHref } from '../components/points/point-marks';
import { PointTooltip } from '../components/points/point-tooltip';
import { Empty } from '../components/states';
import { useCatalogue } from '../hooks/use-catalogue';

const VIEW = {
  ...parseView(new URLSearchParams('colour=architecture&shape=architecture')),
  paper: 'off',
} as const;

/** Those of our builds that have the code and the rows of the paper's B. */
export function ArchitecturesPlot({ points }: { points: readonly (PointSummary | null)[] }): ReactNode {
  const router = useRouter();
  const { names } = useCatalogue();
  const alike = points.filter(
    (one): one is PointSummary =>
      !!one && competes(one) && one.point.code === NARROW_H.table && one.point.rMin >= NARROW_H.input.rMin,
  );
  const { plot } = paretoPlot({
    study: judgePoints(alike, [VIEW.x, VIEW.y], []),
    encodings: chooseEncodings(VIEW, settingsOf(alike)),
    builds: new Map(),
    view: VIEW,
  });
  return (
    <XyChart
      title="Four architectures on the same cells"
      description={`${NARROW_H.codeName} with the patterns, the rows of H and the LLRs of design B, on the built-in cells. A fixed latency is paid for in area.`}
      fileName="architectures"
      height={400}
      plot={plot}
      describe={({ id }) =>
        alike
          .filter((one) => one.id === id)
          .map((one) => <PointTooltip key={id} summary={one} names={names} />)
      }
      onPick={({ id }) => id && router.push(pointHref(id))}
      empty={
        alike.length === 0 && <Empty title="No build yet">The marks appear as our builds are verified.</Empty>
      }
    />
  );
}
