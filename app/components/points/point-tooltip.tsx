import type { ReactNode } from 'react';
import type { PointSummary } from '#core/api/points';
import { repeatsWorstCase, withoutCase } from '#core/explore/cases';
import { describePoint, formatMetricWithUnit, formatParameter, type Names } from '#core/format';
import { METRICS, type Metrics } from '#core/metrics';
import { PARAMETERS } from '#core/parameters';
import { CaveatNote } from '../caveats';
import { Notation } from '../marks';
import { Fact, Facts } from '../surfaces';
import { PointMarks } from './point-marks';
import styles from './points.module.css';

/** With `oneCase`, the heading has said whether these are best or worst cases. */
export function MetricFacts({
  metrics,
  margins,
  origins,
  oneCase,
}: { metrics: Metrics; oneCase?: boolean } & Partial<Pick<PointSummary, 'margins' | 'origins'>>): ReactNode {
  const shown = METRICS.filter(
    (metric) => metrics[metric.key] !== null && !repeatsWorstCase(metric, metrics),
  );
  return (
    <Facts>
      {shown
        .map((metric) => (oneCase ? withoutCase(metric) : metric))
        .map(({ key, label }) => (
          <Fact key={key} label={label}>
            {formatMetricWithUnit(key, metrics[key], margins?.[key])} <small>{origins?.[key]}</small>
          </Fact>
        ))}
    </Facts>
  );
}

/** The whole point: every parameter and every figure. */
export function PointTooltip({ summary, names }: { summary: PointSummary; names: Names }): ReactNode {
  const { point, metrics, margins, origins } = summary;
  return (
    <>
      <strong>
        <Notation text={describePoint(point, names)} />
      </strong>
      <PointMarks summary={summary} />
      <div className={styles.columns}>
        <MetricFacts {...{ metrics, margins, origins }} />
        <Facts>
          {PARAMETERS.filter(({ key }) => !['n', 'qMax', 'qS', 'rMin', 'b'].includes(key)).map(
            ({ key, symbol }) => (
              <Fact key={key} label={<Notation text={symbol} />}>
                {formatParameter(key, point[key], names)}
              </Fact>
            ),
          )}
        </Facts>
      </div>
      <CaveatNote architectures={[point.architecture]} />
    </>
  );
}
