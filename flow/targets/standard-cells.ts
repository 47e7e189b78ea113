// A chip from a library of standard cells.
import { emptyMetrics } from '#core/metrics';
import { bundleFiles } from '../bundle';
import { deriveMetrics } from '../derive-metrics';
import { paceReport } from '../pace-report';
import { reportFiles } from '../reports/files';
import { activationStep } from '../steps/activation';
import { areaStep } from '../steps/area';
import { errorRateStep } from '../steps/error-rate';
import { netlistStep } from '../steps/netlist';
import { patternsStep } from '../steps/patterns';
import { powerStep } from '../steps/power';
import { rtlCheckStep } from '../steps/rtl-check';
import { simulatorStep } from '../steps/simulator';
import { stimulusStep } from '../steps/stimulus';
import { timingStep } from '../steps/timing';
import { vectorsStep } from '../steps/vectors';
import type { Target, TargetFigures } from './target';

export const standardCells: Target = {
  steps: (architecture) => [
    ...[patternsStep, netlistStep, areaStep, timingStep],
    ...[stimulusStep, vectorsStep, simulatorStep, rtlCheckStep],
    ...[errorRateStep, activationStep, powerStep],
    ...Object.values(architecture.steps),
  ],
  plan: [
    { product: 'area', stage: 'synthesis', from: 'synthesisOnly' },
    { product: 'timing', stage: 'timing', from: 'synthesisOnly' },
    { product: 'netlistCheck', stage: 'simulation', from: 'unsimulated' },
    { product: 'rtlCheck', stage: 'simulation', from: 'full' },
    { product: 'errorRate', stage: 'errorRate', from: 'unsimulated' },
    { product: 'switching', stage: 'power', from: 'unsimulated' },
    { product: 'activation', stage: 'power', from: 'unsimulated' },
    { product: 'power', stage: 'power', from: 'unsimulated' },
  ],
  lanes: [
    ['area', 'timing', 'netlistCheck', 'switching'],
    ['rtlCheck'],
    ['errorRate', 'activation', 'vectors'],
  ],
  sources: ['../derive-metrics.ts', '../pace-report.ts'].map((file) => new URL(file, import.meta.url).href),
  figures({
    area,
    timing,
    rtlCheck,
    errorRate,
    power = null,
    pace: promised,
    activation,
    operatingSnrDb,
    code,
  }): TargetFigures {
    if (!area || !timing) throw new Error('Every evaluation has its area and its timing.');
    const pace = rtlCheck ? rtlCheck.pace : promised;
    const averages = pace && activation && paceReport(pace, activation, operatingSnrDb);
    const measurements = {
      area,
      periodNs: timing.periodNs,
      pace,
      average: averages?.operating,
      k: code.k,
      power,
      requiredSnrDb: errorRate?.requiredSnrDb ?? null,
    };
    return {
      metrics: { ...emptyMetrics(), ...deriveMetrics(measurements) },
      margins: errorRate?.marginDb ? { requiredSnrDb: errorRate.marginDb } : {},
      area,
      timing,
      power,
      ...(averages && { pace: averages }),
      blerCurve: errorRate?.curve ?? null,
    };
  },
  files: (evaluation, results, vectors) => ({
    ...reportFiles(evaluation, results.errorRate?.note),
    ...bundleFiles(evaluation, results, vectors),
  }),
};
