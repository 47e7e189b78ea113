// The FPGA technologies, and common devices of each with the capacities that Lattice and AMD give for them.

export const RESOURCE_KEYS = ['lutCount', 'flipFlopCount', 'blockRamCount'] as const;
export type ResourceKey = (typeof RESOURCE_KEYS)[number];
export type Resources = Record<ResourceKey, number>;

export interface Device extends Resources {
  name: string;
}

export const FPGA_IDS = ['ice40-hx8k', 'xilinx-7', 'ecp5'] as const;
export type FpgaId = (typeof FPGA_IDS)[number];

export interface Fpga {
  /** The value of the `technology` parameter. */
  id: FpgaId;
  name: string;
  /** The supply of its logic. */
  voltageV: number;
  lutInputs: number;
  /** The size of what `blockRamCount` counts. */
  blockRamKbit: number;
  /** By their LUTs, the smallest first. */
  devices: readonly Device[];
  /** Whether designs are placed and routed on the last device, which gives them a clock. */
  routed: boolean;
}

function device(name: string, lutCount: number, flipFlopsPerLut: number, blockRamCount: number): Device {
  return { name, lutCount, flipFlopCount: flipFlopsPerLut * lutCount, blockRamCount };
}

export const FPGAS: readonly Fpga[] = [
  {
    id: 'ice40-hx8k',
    name: 'Lattice iCE40 HX8K',
    voltageV: 1.2,
    lutInputs: 4,
    blockRamKbit: 4,
    routed: true,
    devices: [
      device('iCE40 HX1K', 1280, 1, 16),
      device('iCE40 HX4K', 3520, 1, 20),
      device('iCE40 UP5K', 5280, 1, 30),
      device('iCE40 HX8K', 7680, 1, 32),
    ],
  },
  {
    id: 'xilinx-7',
    name: 'AMD Xilinx 7 series',
    voltageV: 1,
    lutInputs: 6,
    blockRamKbit: 18,
    routed: false,
    devices: [
      device('Artix-7 XC7A15T', 10_400, 2, 50),
      device('Artix-7 XC7A35T', 20_800, 2, 100),
      device('Zynq XC7Z020', 53_200, 2, 280),
      device('Artix-7 XC7A100T', 63_400, 2, 270),
      device('Artix-7 XC7A200T', 134_600, 2, 730),
      device('Kintex-7 XC7K325T', 203_800, 2, 890),
      device('Virtex-7 XC7VX690T', 433_200, 2, 2940),
      device('Virtex-7 XC7V2000T', 1_221_600, 2, 2584),
    ],
  },
  {
    id: 'ecp5',
    name: 'Lattice ECP5',
    voltageV: 1.1,
    lutInputs: 4,
    blockRamKbit: 18,
    routed: false,
    devices: [
      device('ECP5 LFE5U-25F', 24_288, 1, 56),
      device('ECP5 LFE5U-45F', 43_848, 1, 108),
      device('ECP5 LFE5U-85F', 83_640, 1, 208),
    ],
  },
];

/** Undefined for a library of standard cells. */
export function fpgaOf({ technology }: { technology: string }): Fpga | undefined {
  return FPGAS.find(({ id }) => id === technology);
}

export function largestDevice({ devices }: Fpga): Device {
  return devices[devices.length - 1];
}
