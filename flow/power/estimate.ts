import { BLOCKS, type Block, perBlock } from '#core/blocks';
import type { Cell } from '#core/cell-library';
import { operatingSnrDb } from '#core/design-point';
import type { PowerAtSnr, PowerReport, PowerSplit } from '#core/evaluation';
import type { FlowContext } from '../context';
import { stageActivation } from '../error-rate/stage-activation';
import { countCells } from '../netlist/area';
import type { Netlist } from '../netlist/netlist';
import type { GateLevelBench } from '../simulation/gate-level';
import { measureEnergies, switchingEnergyFj } from './energy-model';

const PLOTTED_SNRS_DB = [3, 4, 5, 6, 7, 8, 9];

const NOTE =
  'A frame enters in every cycle. There are no clock-gating cells: every flip-flop, those of the memories ' +
  'included, is clocked in every cycle, and an idle register keeps its value through a multiplexer. Wires, ' +
  'glitches and the clock tree are left out.';

/** Power at the point's operating SNR and over a range of SNRs, at the clock that timing found. */
export async function estimatePower(
  netlist: Netlist,
  periodNs: number,
  bench: GateLevelBench,
  context: FlowContext,
): Promise<PowerReport> {
  const { decoder, code } = bench.source;
  const operating = operatingSnrDb(decoder.point);
  const snrsDb = [...new Set([...PLOTTED_SNRS_DB, operating])].sort((a, b) => a - b);
  const activations = await stageActivation(decoder.point, code, snrsDb, context);
  const counts = countCells(netlist);
  const sumOf = (block: Block, figure: (cell: Cell) => number): number =>
    netlist.library.cells.reduce((sum, cell, i) => sum + counts[block][i] * figure(cell), 0);
  const model = await measureEnergies(
    bench,
    BLOCKS.reduce((sum, block) => sum + sumOf(block, () => 1), 0),
  );
  const mwPerFj = 1e-3 / periodNs;

  const byBlockAt = (i: number): Record<Block, PowerSplit> => {
    const switchingFj = switchingEnergyFj(model, activations[i]);
    return perBlock((block) => ({
      leakageMw: sumOf(block, (cell) => cell.leakageNw) * 1e-6,
      clockMw: sumOf(block, (cell) => cell.flipFlop?.clockEnergyFj ?? 0) * mwPerFj,
      switchingMw: switchingFj[block] * mwPerFj,
    }));
  };
  const bySnr = snrsDb.map((snrDb, i): PowerAtSnr => {
    const total = (part: keyof PowerSplit): number =>
      Object.values(byBlockAt(i)).reduce((sum, split) => sum + split[part], 0);
    return {
      snrDb,
      leakageMw: total('leakageMw'),
      clockMw: total('clockMw'),
      switchingMw: total('switchingMw'),
      stageActivation: activations[i],
    };
  });
  const index = snrsDb.indexOf(operating);
  return { operating: bySnr[index], byBlock: byBlockAt(index), bySnr, note: NOTE };
}

export function totalMw({ leakageMw, clockMw, switchingMw }: PowerSplit): number {
  return leakageMw + clockMw + switchingMw;
}
