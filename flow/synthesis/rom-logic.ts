// Yosys makes a ROM of a large `case`, and `memory_map` would give it a multiplexer for every stored bit. Nearly
// all of those then fall away, which takes minutes. This builds only the distinct ones, for the same area.

/** The declaration, whatever lies between, the read port and the contents, as `proc` writes them. */
const ROM = new RegExp(
  [
    /^ {2}memory width (\d+) size \d+ \S+\n(.*?)/,
    /^ {2}cell \$memrd_v2 .*?\\ABITS (\d+)\n.*?\\ADDR ([^\n]+)\n.*?\\DATA ([^\n]+)\n.*?^ {2}end\n/,
    / {2}cell \$meminit .*?\\DATA \d+'([01]+)\n {2}end\n/,
  ]
    .map(({ source }) => source)
    .join(''),
  'ms',
);

/** A decision diagram on the address, lowest bit nearest the constants, with equal nodes shared. */
function multiplexers(
  bits: string,
  width: number,
  addressBits: number,
): { cells: string[]; outputs: string[] } {
  const nodes = new Map<string, string>();
  const cells: string[] = [];
  const choose = (level: number, low: string, high: string): string => {
    if (low === high) return low;
    const key = `${level} ${low} ${high}`;
    const node = nodes.get(key) ?? `\\rom [${nodes.size}]`;
    if (!nodes.has(key)) {
      const pins = [`\\A ${low}`, `\\B ${high}`, `\\S \\rom_address [${level}]`, `\\Y ${node}`];
      cells.push(
        `  cell $_MUX_ $rom${nodes.size}\n${pins.map((pin) => `    connect ${pin}\n`).join('')}  end\n`,
      );
      nodes.set(key, node);
    }
    return node;
  };
  const outputs = Array.from({ length: width }, (_, bit) => {
    let signals = Array.from(
      { length: 2 ** addressBits },
      (__, word) => `1'${bits.at(-1 - word * width - bit) ?? 0}`,
    );
    for (let level = 0; level < addressBits; level++)
      signals = signals.flatMap((low, i) => (i % 2 === 0 ? choose(level, low, signals[i + 1]) : []));
    return signals[0];
  });
  return { cells, outputs };
}

/** The RTLIL of a module with its ROM as gates. Any other module, or another form of memory, is left to Yosys. */
export function withRomAsLogic(moduleText: string): string {
  if (moduleText.match(/^ {2}memory /gm)?.length !== 1) return moduleText;
  return moduleText.replace(ROM, (_, width, between, addressBits, address, data, bits) => {
    const { cells, outputs } = multiplexers(bits, Number(width), Number(addressBits));
    return [
      `  wire width ${addressBits} \\rom_address\n  wire width ${cells.length + 1} \\rom\n`,
      between,
      ...cells,
      `  connect \\rom_address ${address}\n  connect ${data} { ${outputs.reverse().join(' ')} }\n`,
    ].join('');
  });
}
