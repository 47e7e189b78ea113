// What a reader needs to know beside a figure for power.
import type { PowerReport, PowerSplit } from './evaluation';
import { formatNumber } from './format';

/** The paper's supply. */
const PAPER_VOLTAGE_V = 0.5;

/** `npm run validate` measures this; docs/figures.md has its table. */
export const GLITCH_NOTE = 'On small points, a simulation with delays found that glitches add 3 to 20 %.';

export function totalPowerMw({ leakageMw, clockMw, switchingMw }: PowerSplit): number {
  return leakageMw + clockMw + switchingMw;
}

/** The same netlist at the same clock with every clock gate held open. Without gates, that is the power itself. */
export function ungatedPowerMw({ ungatedClockMw }: PowerReport, split: PowerSplit): number {
  return totalPowerMw({ ...split, clockMw: ungatedClockMw ?? split.clockMw });
}

/** What the paper's lower supply alone would do. Empty unless ours is known, and higher. */
export function describeSupplies({ voltageV, operating }: PowerReport): string {
  if (!voltageV || voltageV <= PAPER_VOLTAGE_V) return '';
  const factor = (PAPER_VOLTAGE_V / voltageV) ** 2;
  const dynamicMw = operating.clockMw + operating.switchingMw;
  return (
    `These cells run at ${voltageV} V, and the paper’s at ${PAPER_VOLTAGE_V} V. Dynamic power follows the square of the supply, ` +
    `so at the same clock that alone would take ${formatNumber(dynamicMw)} mW to ${formatNumber(factor * dynamicMw)} mW. ` +
    'This only explains a gap: no cell was timed or measured at that supply.'
  );
}
