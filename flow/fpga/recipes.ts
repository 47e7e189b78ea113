// How Yosys maps to each family, and what each of the family's primitives takes of a device.
import type { FpgaId, Resources } from '#core/fpga/families';

export interface FpgaRecipe {
  /** Yosys's command, less `-top`. It merges every module that is not marked `keep_hierarchy` into its parent. */
  command: string;
  /** The options of the `abc` pass, which makes the LUTs. */
  abc: string;
  /** The first entry whose pattern matches a cell's type gives its cost. */
  costs: readonly [RegExp, Partial<Resources>][];
}

export const FPGA_RECIPES: Readonly<Record<FpgaId, FpgaRecipe>> = {
  'ice40-hx8k': {
    command: 'synth_ice40',
    abc: '-lut 4',
    costs: [
      [/^SB_LUT4$/, { lutCount: 1 }],
      [/^SB_DFF/, { flipFlopCount: 1 }],
      [/^SB_RAM40_4K/, { blockRamCount: 1 }],
      [/^SB_CARRY$/, {}],
    ],
  },
  'xilinx-7': {
    command: 'synth_xilinx -family xc7 -flatten -noiopad -noclkbuf -nodsp -nowidelut',
    // The usual script puts the levels of logic first. With six inputs, its counts swing by a quarter on small changes.
    abc: '-lut 6 -script +strash;dch;if,-a;mfs2;strash;dch;if,-a;mfs2',
    costs: [
      [/^(LUT[1-6]|INV|SRL16E|SRLC32E|RAM(32|64)X1S)$/, { lutCount: 1 }],
      [/^(RAM(32|64)X1D|RAM128X1S)$/, { lutCount: 2 }],
      [/^(RAM(32|64)M|RAM128X1D|RAM256X1S)$/, { lutCount: 4 }],
      [/^FD[RSCP]E$/, { flipFlopCount: 1 }],
      [/^RAMB18E1$/, { blockRamCount: 1 }],
      [/^RAMB36E1$/, { blockRamCount: 2 }],
      [/^(CARRY4|MUXF[78])$/, {}],
    ],
  },
  ecp5: {
    command: 'synth_ecp5 -nodsp -nowidelut',
    abc: '-lut 4',
    costs: [
      [/^LUT4$/, { lutCount: 1 }],
      [/^CCU2C$/, { lutCount: 2 }],
      // Four LUTs hold the bits, and two more are the write port.
      [/^TRELLIS_DPR16X4$/, { lutCount: 6 }],
      [/^TRELLIS_FF$/, { flipFlopCount: 1 }],
      [/^(DP16KD|PDPW16KD)$/, { blockRamCount: 1 }],
      [/^(PFUMX|L6MUX21)$/, {}],
    ],
  },
};

/**
 * From generic modules to the family's primitives. Module by module, only those that the RTL marks are merged into
 * their parents. The LUTs are made ahead of Yosys's own step for that, which differs between versions. The newer one,
 * ABC9, spends up to half as many again on a multiplexer that it sees by itself. The last steps only check and rename.
 */
export function mappingCommands(
  family: FpgaId,
  top: string,
  extent: 'byModule' | 'flat' = 'byModule',
): string[] {
  const { command, abc } = FPGA_RECIPES[family];
  const borders = [
    'setattr -mod -set keep_hierarchy 1 *',
    'setattr -mod -unset keep_hierarchy A:orbgrand_merged',
    'setattr -set keep_hierarchy 1 a:orbgrand_block',
  ];
  return [
    ...(extent === 'byModule' ? borders : []),
    `${command} -top ${top} -run :map_luts`,
    `abc ${abc}`,
    `${command} -top ${top} -run map_luts:check`,
  ];
}
