import type { Evaluation } from '#core/evaluation';
import { emptyMetrics, type Metrics } from '#core/metrics';
import { paceMetrics } from '#core/pace';
import { paceReport } from './pace-report';
import type { Results } from './targets/target';

/**
 * Completes what a target has measured with the pace and the error rate, and all that follows from them together.
 * A metric is null when any measurement that it needs is missing.
 */
export function deriveFigures(
  { rtlCheck, errorRate, pace: promised, activation, operatingSnrDb, code }: Results,
  measured: Partial<Metrics>,
  periodNs: number | null,
): Pick<Evaluation, 'metrics' | 'margins' | 'pace' | 'blerCurve'> {
  const pace = rtlCheck ? rtlCheck.pace : promised;
  const averages = pace && activation && paceReport(pace, activation, operatingSnrDb);
  const average = averages
    ? { latency: averages.operating.latencyCycles, interval: averages.operating.cyclesPerFrame }
    : undefined;
  const metrics: Metrics = {
    ...emptyMetrics(),
    ...measured,
    frequencyMhz: periodNs && 1000 / periodNs,
    requiredSnrDb: errorRate?.requiredSnrDb ?? null,
  };
  return {
    metrics: { ...metrics, ...(pace && paceMetrics(pace, { ...metrics, k: code.k, periodNs }, average)) },
    margins: errorRate?.marginDb ? { requiredSnrDb: errorRate.marginDb } : {},
    ...(averages && { pace: averages }),
    blerCurve: errorRate?.curve ?? null,
  };
}
