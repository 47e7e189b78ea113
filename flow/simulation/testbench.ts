import { promisedPace } from '#core/pace';
import { rowCount } from '#core/point-fields';
import type { HardwareSettings } from '../rtl/hardware';
import { readTemplates, setParameters } from '../rtl/templates';
import type { Files } from '../scratch';

export const TESTBENCH = 'orbgrand_testbench';

const DRIVER_FILE = 'orbgrand_driver.sv';

/** The test bench waits this many cycles beyond the promised latency for a late or stray result. */
const SPARE_CYCLES = 8;

/** The scoreboard, the architecture's driver, and what Verilator needs to make a program of them. */
export function testbenchFiles(hardware: HardwareSettings): Files {
  const files = readTemplates('testbench');
  const { latencyCycles, variable } = promisedPace(hardware);
  const parameters = {
    N: hardware.n,
    B: hardware.b,
    Rows: rowCount(hardware),
    QMax: hardware.qMax,
    Latency: variable ? 0 : latencyCycles,
    // A driver may also spend cycles on gaps within a frame, or on writing H by column.
    Patience: latencyCycles + SPARE_CYCLES + (variable ? 16 * hardware.n : 0),
  };
  return {
    ...files,
    [`${TESTBENCH}.sv`]: setParameters(files[`${TESTBENCH}.sv`], parameters),
    [DRIVER_FILE]: readTemplates(hardware.architecture)[DRIVER_FILE],
  };
}
