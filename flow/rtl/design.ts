import { rowCount } from '#core/point-fields';
import type { WritePort } from '../netlist/write-path';
import type { Files } from '../scratch';
import { testbenchFiles } from '../simulation/testbench';
import { TOP_MODULE } from '../synthesis/scripts';
import type { HardwareSettings } from './hardware';
import { inCompileOrder, type ParameterValues, readTemplates, setParameters } from './templates';

/** A decoder's RTL, and what the flow must know to drive it. Plain JSON. */
export interface Design {
  /** SystemVerilog by file name, in compile order. */
  sources: Files;
  pruned: boolean;
  /** The test bench, with the architecture's driver. */
  testbench: Files;
  writePorts: WritePort[];
  /** Where Verilator runs other code than is synthesized, a sentence that says so. */
  simulationNote?: string;
}

export const H_WRITE_PORT: WritePort = {
  memory: 'h',
  enable: 'h_we_i',
  address: 'h_addr_i',
  data: 'h_row_i',
};

/**
 * The architecture's templates and the common ones, with any generated `files`. The top module gets the
 * parameters that every decoder has, and `parameters` besides. `pruned` is left out where there is no bitonic sorter.
 */
export function assembleDesign(
  hardware: HardwareSettings,
  { pruned, parameters, files }: { pruned?: boolean; parameters: ParameterValues; files?: Files },
): Pick<Design, 'sources' | 'pruned' | 'testbench'> {
  const all = { ...readTemplates('common'), ...readTemplates(hardware.architecture), ...files };
  const top = `${TOP_MODULE}.sv`;
  const common = {
    N: hardware.n,
    B: hardware.b,
    Rows: rowCount(hardware),
    ...(pruned !== undefined && { Pruned: Number(pruned) }),
  };
  all[top] = setParameters(all[top], { ...common, ...parameters });
  return { sources: inCompileOrder(all, TOP_MODULE), pruned: !!pruned, testbench: testbenchFiles(hardware) };
}
