import type { AreaReport, AveragePace, PowerReport } from '#core/evaluation';
import type { Metrics } from '#core/metrics';
import { type Pace, paceMetrics } from '#core/pace';
import { totalPowerMw } from '#core/power-notes';

export interface Measurements {
  area: AreaReport;
  periodNs: number;
  pace: Pace | null;
  /** At the operating SNR, where the pace varies. */
  average: AveragePace | undefined;
  /** Information bits a frame. */
  k: number;
  power: PowerReport | null;
  requiredSnrDb: number | null;
}

/** A metric is null or left out when any measurement that it needs is missing. */
export function deriveMetrics({
  area,
  periodNs,
  pace,
  average,
  k,
  power,
  requiredSnrDb,
}: Measurements): Partial<Metrics> {
  const areaMm2 = area.total.areaUm2 / 1e6;
  const powerMw = power && totalPowerMw(power.operating);
  return {
    frequencyMhz: 1000 / periodNs,
    cellCount: area.total.cellCount,
    flipFlopCount: area.total.flipFlopCount,
    areaMm2,
    gateEquivalents: area.total.gateEquivalents,
    powerMw,
    requiredSnrDb,
    ...(pace &&
      paceMetrics(
        pace,
        { k, periodNs, areaMm2, powerMw },
        average && { latency: average.latencyCycles, interval: average.cyclesPerFrame },
      )),
  };
}
