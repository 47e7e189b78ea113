import { type Block, perBlock } from '#core/blocks';
import type { Cell, CellLibrary } from '#core/cell-library';
import type { AreaReport, PowerAtSnr, PowerReport, PowerSplit, TimingReport } from '#core/evaluation';
import { averageCycles, type Pace } from '#core/pace';
import { frameEnergy, type SwitchingModel } from './switching';

const NOTE = 'Frames are offered back to back. The clock tree is counted; wires and glitches are not.';

/** A search engine may have thousands of steps, and the report lists only so many. */
const STEPS_LISTED = 16;

export interface PowerInputs {
  area: AreaReport;
  library: CellLibrary;
  timing: TimingReport;
  switching: SwitchingModel;
  pace: Pace;
  /** By SNR, which includes the operating one, the share of frames that each pattern stage works on. */
  activation: ReadonlyMap<number, number[]>;
  operatingSnrDb: number;
}

/** Power at the operating SNR and over a range of SNRs, at the clock that timing found. */
export function estimatePower(inputs: PowerInputs): PowerReport {
  const { area, library, timing, switching, pace, activation, operatingSnrDb } = inputs;
  const sumOf = (block: Block, figure: (cell: Cell) => number): number =>
    library.cells.reduce(
      (sum, cell) => sum + (area.byBlock[block].cellsByType[cell.name] ?? 0) * figure(cell),
      0,
    );
  const mwPerFj = 1e-3 / timing.periodNs;
  const sharesAt = (snrDb: number): number[] => activation.get(snrDb) as number[];
  const byBlockAt = (snrDb: number): Record<Block, PowerSplit> => {
    const { switchingFj, clockFj } = frameEnergy(switching, sharesAt(snrDb));
    const mwPerFrameFj = mwPerFj / averageCycles(pace, sharesAt(snrDb)).interval;
    return perBlock((block) => ({
      leakageMw: sumOf(block, (cell) => cell.leakageNw) * 1e-6,
      clockMw: clockFj[block] * mwPerFrameFj,
      switchingMw: switchingFj[block] * mwPerFrameFj,
    }));
  };
  const powerAt = (snrDb: number): PowerAtSnr => {
    const splits = Object.values(byBlockAt(snrDb));
    const total = (part: keyof PowerSplit): number => splits.reduce((sum, split) => sum + split[part], 0);
    return {
      snrDb,
      leakageMw: total('leakageMw'),
      clockMw: total('clockMw'),
      switchingMw: total('switchingMw'),
      stageActivation: sharesAt(snrDb).slice(0, pace.variable && STEPS_LISTED),
    };
  };
  return {
    operating: powerAt(operatingSnrDb),
    byBlock: byBlockAt(operatingSnrDb),
    bySnr: [...activation.keys()].map(powerAt),
    ...(area.clock?.gateCount && { ungatedClockMw: area.clock.ungatedFj * mwPerFj }),
    voltageV: library.voltageV,
    note: NOTE,
  };
}
