import type { AreaReport, PowerReport } from '#core/evaluation';
import type { Metrics } from '#core/metrics';
import { totalMw } from './power/estimate';

export interface Measurements {
  area: AreaReport;
  periodNs: number;
  pace: { latencyCycles: number; framesPerCycle: number } | null;
  /** Information bits a frame. */
  k: number;
  power: PowerReport | null;
  requiredSnrDb: number | null;
}

/** A metric is null when any measurement that it needs is missing. */
export function deriveMetrics({ area, periodNs, pace, k, power, requiredSnrDb }: Measurements): Metrics {
  const areaMm2 = area.total.areaUm2 / 1e6;
  const bitsPerCycle = pace && pace.framesPerCycle * k;
  const throughputGbps = bitsPerCycle && bitsPerCycle / periodNs;
  const powerMw = power && totalMw(power.operating);
  return {
    latencyCycles: pace?.latencyCycles ?? null,
    latencyNs: pace && pace.latencyCycles * periodNs,
    frequencyMhz: 1000 / periodNs,
    bitsPerCycle,
    throughputGbps,
    cellCount: area.total.cellCount,
    flipFlopCount: area.total.flipFlopCount,
    areaMm2,
    gateEquivalents: area.total.gateEquivalents,
    areaEfficiencyGbpsPerMm2: throughputGbps && throughputGbps / areaMm2,
    powerMw,
    energyPjPerBit: powerMw && throughputGbps && powerMw / throughputGbps,
    requiredSnrDb,
  };
}
