import { readFile } from 'node:fs/promises';
import type { Block } from '#core/blocks';
import { type CellLibrary, clockedPartOf } from '#core/cell-library';
import type { DesignPoint } from '#core/design-point';
import { totalPowerMw } from '#core/power-notes';
import type { FlowContext } from '#flow/context';
import type { Files } from '#flow/scratch';
import { importLiberty } from '#flow/technology/import-liberty';
import { libertyTexts } from '#flow/technology/liberty-files';
import { pointSteps } from '../point-steps';
import { cellFigures } from './cell-figures';
import { flatAreaUm2 } from './flat-area';
import { clockLeads, type FlatNetlist, flattened } from './flat-netlist';
import { cellModels, simulateGates } from './gate-simulation';
import { timeWithOpenSta } from './open-sta';

/** A real library: as the flow reads it, and as the independent tools do. */
export interface Reference {
  library: CellLibrary;
  liberty: Files;
  models: string;
}

/** The largest relative error that each comparison allows. */
export const TOLERANCES = {
  flatArea: 0.12,
  clock: 0.05,
  power: 0.2,
  activity: 0.1,
  builtinArea: 0.1,
  builtinClock: 0.1,
  builtinPower: 0.1,
};

export interface Check {
  cellCount: number;
  clockGateCount: number;
  /** The flow's figure over the reference's, less 1. The built-in technology is compared only with ASAP7. */
  errors: Partial<Record<keyof typeof TOLERANCES, number>>;
  criticalBlocks: { ours: Block; openSta: Block[] };
  /** Whether OpenSTA's critical path ends at a clock gate. */
  endsAtGate: boolean;
  /** What glitches add to the independent figure for power, as a share of it. */
  glitches: number;
  frames: number;
  mismatches: number;
}

export async function loadReference(paths: string[], context: FlowContext): Promise<Reference> {
  const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await readFile(name) })));
  const library = await importLiberty({ name: 'Reference', files, dontUse: [] });
  const liberty = Object.fromEntries(
    (await libertyTexts(files)).map(({ text }, i) => [`original${i}.lib`, text]),
  );
  return { library, liberty, models: await cellModels(library, liberty, context) };
}

/** The flow's own energies on the simulation's activity, for a cycle. */
function toggleEnergyFj({ cells }: FlatNetlist, activity: Float64Array, voltageV: number): number {
  let totalFj = 0;
  for (const { type, pins, output } of cells) {
    totalFj += activity[output] * type.energyFj;
    for (const [i, { name, capacitanceFf, energyFj = 0 }] of type.inputs.entries()) {
      const cycleFj = i === 1 ? clockedPartOf(type)?.clockEnergyFj : undefined;
      const transitionFj =
        cycleFj === undefined ? energyFj + 0.5 * capacitanceFf * voltageV ** 2 : cycleFj / 2;
      totalFj += activity[pins.get(name) as number] * transitionFj;
    }
  }
  return totalFj;
}

/** Sets each of the flow's estimates for a point beside a slower and more direct measurement. */
export async function checkPoint(
  point: DesignPoint,
  { library, liberty, models }: Reference,
  context: FlowContext,
): Promise<Check> {
  const steps = await pointSteps(point, context, { library });
  const { sources, pruned } = await steps.get('design');
  const [netlist, area, timing] = [
    await steps.get('netlist'),
    await steps.get('area'),
    await steps.get('timing'),
  ];
  const power = await steps.get('power');
  const isAsap7 = library.cells.some(({ name }) => name.includes('ASAP7'));
  const builtin = isAsap7 && (await pointSteps(point, context));
  const flatUm2 = await flatAreaUm2(sources, netlist.library, point.mapping, context);
  const flat = await flattened(netlist, models, context);
  const figures = await cellFigures(netlist, liberty, context);
  const openSta = await timeWithOpenSta(netlist, liberty, clockLeads(flat, figures.delaysPs), context);
  const decoder = { point, patterns: await steps.get('patterns'), pruned };
  const run = await simulateGates(decoder, { flat, figures, models }, context);
  const { frames, mismatches } = run;
  const mwPerFj = 1e-3 / timing.periodNs;
  const { clockMw, switchingMw } = power.operating;
  const independentMw = figures.leakageMw + run.settledFj * mwPerFj;
  return {
    cellCount: area.total.cellCount,
    clockGateCount: netlist.top.clockGateCount,
    errors: {
      // Yosys adds no buffer trees, so ours are left out of this one.
      flatArea: (area.total.areaUm2 - area.byBlock.buffers.areaUm2) / flatUm2 - 1,
      clock: openSta.periodNs / timing.periodNs - 1,
      power: totalPowerMw(power.operating) / independentMw - 1,
      activity: (clockMw + switchingMw) / mwPerFj / toggleEnergyFj(flat, run.activity, library.voltageV) - 1,
      ...(builtin && {
        builtinArea: (await builtin.get('area')).total.areaUm2 / area.total.areaUm2 - 1,
        builtinClock: timing.periodNs / (await builtin.get('timing')).periodNs - 1,
        builtinPower:
          totalPowerMw((await builtin.get('power')).operating) / totalPowerMw(power.operating) - 1,
      }),
    },
    endsAtGate: openSta.endsAtGate,
    glitches: ((run.timedFj - run.settledFj) * mwPerFj) / independentMw,
    criticalBlocks: { ours: timing.criticalBlock, openSta: openSta.criticalBlocks },
    frames,
    mismatches,
  };
}

/** The comparisons that do not hold. */
export function misses({ errors, criticalBlocks, mismatches }: Check): string[] {
  const keys = Object.keys(TOLERANCES) as (keyof typeof TOLERANCES)[];
  return [
    ...keys.filter((key) => !(Math.abs(errors[key] ?? 0) <= TOLERANCES[key])),
    ...(criticalBlocks.openSta.includes(criticalBlocks.ours) ? [] : ['criticalBlock']),
    ...(mismatches === 0 ? [] : ['mismatches']),
  ];
}
