// Maps a design to an FPGA's primitives, module by module. Yosys takes seconds to read a family's library, so one
// run maps all the distinct modules. Those that are only wiring stay out of it, as they are by far the largest.
import type { FpgaId } from '#core/fpga/families';
import type { FlowContext } from '../context';
import type { Files } from '../scratch';
import { elaborate } from '../synthesis/elaborate';
import { blackBox, cellsOf, cellTypes, marksOf, splitModules, topModule } from '../synthesis/rtlil';
import { TOP_MODULE } from '../synthesis/scripts';
import { withYosys } from '../synthesis/yosys';
import { ToolError } from '../tool';
import { mappingCommands } from './recipes';

/** The RTLIL of each module by name, with the family's primitives and instances of the others. */
export type FpgaNetlist = Map<string, string>;

const ROOT = 'orbgrand_modules';

function isMerged(text: string): boolean {
  return 'merged' in marksOf(text);
}

/** The modules that `name` needs, itself included. */
function usedBy(
  name: string,
  modules: ReadonlyMap<string, string>,
  used = new Map<string, string>(),
): FpgaNetlist {
  const text = modules.get(name) as string;
  used.set(name, text);
  for (const type of cellTypes(text)) if (modules.has(type) && !used.has(type)) usedBy(type, modules, used);
  return used;
}

/** The modules that are mapped: those with logic, or with a merged module, that are instantiated and not merged. */
function unitsOf(modules: ReadonlyMap<string, string>): string[] {
  const apart = new Set([topModule(modules)]);
  const withLogic = new Set<string>();
  for (const [name, text] of modules) {
    for (const { type, marks } of cellsOf(text)) {
      const child = modules.get(type);
      // An instance with a block of its own stays apart, so that it can be counted there.
      if (child && (marks.block || !isMerged(child))) apart.add(type);
      else withLogic.add(name);
    }
  }
  return [...withLogic].filter((name) => apart.has(name));
}

/** A top module that only keeps these others from being dropped as unused. */
function rootOf(names: readonly string[]): string {
  const cells = names.map(
    (name, i) => `  attribute \\keep 1\n  attribute \\keep_hierarchy 1\n  cell ${name} \\u${i}\n  end\n`,
  );
  return `module \\${ROOT}\n${cells.join('')}end\n`;
}

export function mapToFpga(
  { sources, family, yosysVersion }: { sources: Files; family: FpgaId; yosysVersion: string },
  context: FlowContext,
): Promise<FpgaNetlist> {
  return withYosys(context, async (yosys) => {
    const all = await elaborate(sources, TOP_MODULE, {
      yosys,
      version: yosysVersion,
      context,
      memories: 'arrays',
    });
    const top = topModule(all);
    const modules = usedBy(top, all);
    const units = unitsOf(modules);
    const given = [...modules].map(([name, text]) =>
      units.includes(name) || isMerged(text) ? text.replace(/^attribute \\top .*\n/m, '') : blackBox(text),
    );
    context.log(`Mapping ${units.length} distinct modules`);
    const script = [
      'read_rtlil modules.il',
      // Elaboration has numbered the nameless cells and wires, and Yosys would try to keep those names.
      'rename -hide */_*_',
      ...mappingCommands(family, ROOT),
      'rename -enumerate',
    ];
    const mapped = splitModules(
      await yosys.design(script.join('\n'), { 'modules.il': [...given, rootOf(units)].join('') }),
    );
    for (const name of units) {
      const text = mapped.get(name);
      if (!text) throw new ToolError(`Yosys lost the module ${name}.`);
      modules.set(name, name === top ? `attribute \\top 1\n${text}` : text);
    }
    return usedBy(top, modules);
  });
}
