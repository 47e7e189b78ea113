import type { ReactNode } from 'react';
import type { PointDetail } from '#core/api/points';
import { describeConditions } from '#core/conditions';
import { originOf } from '#core/evaluation';
import { repeatsWorstCase } from '#core/explore/cases';
import { formatMargin, formatMetric } from '#core/format';
import { appliesTo, METRICS, type Metric } from '#core/metrics';
import type { PaperDesign } from '#core/published/designs';
import { OriginMark, Unit } from '../../components/marks';
import { MetricHelp } from '../../components/points/metric-name';
import { Card } from '../../components/surfaces';
import styles from './point.module.css';

interface FiguresProps {
  detail: PointDetail;
  design: PaperDesign | undefined;
  onOpenReport: (name: string) => void;
}

/** Every metric with its unit, its origin and the way to its report. */
export function Figures({
  detail: { metrics, margins, verification, artifacts, point },
  design,
  onOpenReport,
}: FiguresProps): ReactNode {
  // A missing clock is shown even where the technology has none, since readers look for it.
  const isShown = ({ key }: Metric): boolean => appliesTo(point, key) || key === 'frequencyMhz';
  function open(report: string): void {
    onOpenReport(report);
    document.getElementById('files')?.scrollIntoView();
  }
  return (
    <Card flush>
      <dl className={styles.figures} aria-label="Figures">
        {METRICS.filter((metric) => isShown(metric) && !repeatsWorstCase(metric, metrics)).map((metric) => {
          const { key, label, unit, conditions, report } = metric;
          const reading = `${formatMargin(key, margins[key])} ${unit} ${describeConditions(point, conditions)}`;
          const published = design?.metrics[key];
          return (
            <div key={key} data-metric={key}>
              <dt>
                {label} <MetricHelp metric={metric} />
              </dt>
              <dd>
                <strong>{formatMetric(key, metrics[key])}</strong>{' '}
                <Unit>{metrics[key] === null ? 'not obtained' : reading.trim()}</Unit>
              </dd>
              <dd>
                {metrics[key] !== null && <OriginMark origin={originOf(metric, verification)} />}{' '}
                {artifacts.some(({ name }) => name === report) && (
                  <button
                    type="button"
                    className={styles.reportLink}
                    aria-label={`Report behind ${label}`}
                    onClick={() => open(report)}
                  >
                    report
                  </button>
                )}
              </dd>
              {typeof published === 'number' && (
                <dd className={styles.published}>
                  published: {published} {unit}
                </dd>
              )}
            </div>
          );
        })}
      </dl>
    </Card>
  );
}
