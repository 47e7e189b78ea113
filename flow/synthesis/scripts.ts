import type { Mapping } from '#core/parameters';

export const TOP_MODULE = 'orbgrand_decoder';

/** ABC's commands, comma for space. `area` lifts the limit on logic levels; `speed` keeps them fewest. */
const ABC_COMMANDS: Readonly<Record<Mapping, string>> = {
  area: '+strash;&get,-n;&dch;&nf,-R,10000;&put',
  speed: '+strash;&get,-n;&dch;&nf;&put',
};

/** ABC's area mapper makes these about a fifth smaller, but would lengthen comparators and parity trees. */
const MULTIPLEXER_MODULES = ['select', 'gather', 'scatter', 'result_stage', 'and_or'].map(
  (name) => `*orbgrand_${name}*`,
);

/** From SystemVerilog to one generic module for each set of parameters. */
export function elaborationScript(files: readonly string[]): string[] {
  return [`read_verilog -sv -defer ${files.join(' ')}`, `hierarchy -check -top ${TOP_MODULE}`, 'proc'];
}

/** Maps each module by itself to the cells of `liberty`, leaving instances as they are. */
export function mappingScript(liberty: string, mapping: Mapping): string[] {
  return [
    `read_liberty -lib ${liberty}`,
    'opt_expr -fine',
    'opt_clean -purge',
    'wreduce',
    'alumacc',
    'techmap',
    'opt -fast -purge -noff',
    `dfflibmap -liberty ${liberty}`,
    `abc -liberty ${liberty} -script +strash;dch;amap,-m ${MULTIPLEXER_MODULES.join(' ')}`,
    `abc -liberty ${liberty} -script ${ABC_COMMANDS[mapping]}`,
    'opt_clean -purge',
  ];
}
