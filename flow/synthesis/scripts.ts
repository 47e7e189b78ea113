import { type CellLibrary, flipFlopOf, tiesOf } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import type { Files } from '../scratch';
import { writeLiberty } from '../technology/write-liberty';

export const TOP_MODULE = 'orbgrand_decoder';

/** ABC's commands, comma for space. `area` lifts the limit on logic levels; `speed` keeps them fewest. */
const ABC_COMMANDS: Readonly<Record<Mapping, string>> = {
  area: '+strash;&get,-n;&dch;&nf,-R,10000;&put',
  speed: '+strash;&get,-n;&dch;&nf;&put',
};

/**
 * Selects the modules that the RTL marks as mostly multiplexers. ABC's area mapper makes them about a fifth
 * smaller, but would lengthen comparators and parity trees.
 */
const MULTIPLEXER_MODULES = 'A:orbgrand_multiplexer';

/** Memories are made of `cells` for a cell library, and left as `arrays` for an FPGA's block RAM. */
export type Memories = 'cells' | 'arrays';

/** The RTL's macro that asks for memories made of cells. */
export const CELLS_MACRO = 'ORBGRAND_CELLS';

/** From SystemVerilog to one generic module for each set of parameters. */
export function elaborationScript(
  files: readonly string[],
  top = TOP_MODULE,
  memories: Memories = 'cells',
): string[] {
  return [
    `read_verilog -sv -defer ${memories === 'cells' ? `-D${CELLS_MACRO} ` : ''}${files.join(' ')}`,
    `hierarchy -check -top ${top}`,
    'proc',
  ];
}

/**
 * Where the library's flip-flop inverts, the inverter goes before it, and merges with the enable's
 * multiplexer into one gate. Yosys's dfflibmap would put it after, which makes a register a quarter larger.
 */
function flipFlopRule(library: CellLibrary): string {
  const cell = flipFlopOf(library);
  const { name, inputs, output, truthTable } = cell;
  const ties = tiesOf(cell).map(({ pin, value }) => `, .\\${pin} (1'b${value})`);
  const pins = `.\\${inputs[0].name} (data), .\\${inputs[1].name} (C), .\\${output} (Q)${ties.join('')}`;
  return `module \\$_DFF_P_ (input D, C, output Q);
  wire data;
  ${truthTable === '01' ? 'assign data = D;' : '\\$_NOT_ invert (.A(D), .Y(data));'}
  \\${name} _TECHMAP_REPLACE_ (${pins});
endmodule
`;
}

/** What `mappingScript` reads. */
export function mappingFiles(library: CellLibrary): Files {
  return { 'cells.lib': writeLiberty(library), 'flip-flop.v': flipFlopRule(library) };
}

/** Maps each module by itself to the library's cells, leaving instances as they are. */
export function mappingScript(mapping: Mapping): string[] {
  const liberty = 'cells.lib';
  return [
    `read_liberty -lib ${liberty}`,
    'memory_map',
    'opt_expr -fine',
    'opt_clean -purge',
    'wreduce',
    'alumacc',
    'techmap',
    'opt -fast -purge -noff',
    'dfflegalize -cell $_DFF_P_ x',
    'techmap -map flip-flop.v',
    `abc -liberty ${liberty} -script +strash;dch;amap,-m ${MULTIPLEXER_MODULES}`,
    `abc -liberty ${liberty} -script ${ABC_COMMANDS[mapping]}`,
    'opt_clean -purge',
  ];
}
