// A chip from a library of standard cells.
import { gatingNote } from '#core/library-notes';
import { totalPowerMw } from '#core/power-notes';
import { cellImplementation } from '../bundle/standard-cells';
import { deriveFigures } from '../derive-metrics';
import { areaStep } from '../steps/area';
import { netlistStep } from '../steps/netlist';
import { powerStep } from '../steps/power';
import { timingStep } from '../steps/timing';
import { DECODING_LANES, DECODING_STEPS } from './decoding';
import type { Target, TargetFigures } from './target';

export const standardCells: Target = {
  steps: ({ steps }) => [
    ...DECODING_STEPS,
    ...Object.values(steps),
    netlistStep,
    areaStep,
    timingStep,
    powerStep,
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
  lanes: [['area', 'timing', 'netlistCheck', 'switching'], ...DECODING_LANES],
  sources: ['../derive-metrics.ts', '../../core/power-notes.ts'].map(
    (file) => new URL(file, import.meta.url).href,
  ),
  figures(results, point): TargetFigures {
    const { area, timing, library, power = null } = results;
    if (!area || !timing) throw new Error('Every evaluation on standard cells has its area and its timing.');
    const { areaUm2, ...counts } = area.total;
    const measured = { ...counts, areaMm2: areaUm2 / 1e6, powerMw: power && totalPowerMw(power.operating) };
    return {
      ...deriveFigures(results, measured, timing.periodNs),
      area,
      timing,
      power,
      technology: {
        technologyName: library.name,
        gatingNote: gatingNote(point, library, area.clock?.gateCount ?? 0),
      },
    };
  },
  implementation: async (evaluation, { library }) => cellImplementation(evaluation, library),
};
