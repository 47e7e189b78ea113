// From SystemVerilog to one generic module for each set of parameters.
import { cached, cacheKey } from '../cached';
import { codeDigest } from '../code-digest';
import type { FlowContext } from '../context';
import { inCompileOrder, setParameters } from '../rtl/templates';
import type { Files } from '../scratch';
import { parametersOf, splitModules, templateName, topModule } from './rtlil';
import { CELLS_MACRO, elaborationScript, type Memories } from './scripts';
import type { Yosys } from './yosys';

/** The RTL marks a module that is slow to elaborate and the same in many designs, as the sorter is. Its parameters must be whole numbers. */
const APART = /^\(\*.*\borbgrand_apart\b/m;

/** A module with its parameters and ports, and no body. */
function emptied(source: string): string {
  return `${source.slice(0, source.indexOf('\n);') + 3).replace(/^module /m, '(* blackbox *) module ')}\nendmodule\n`;
}

/**
 * The RTLIL of every module under `top`, by name. A module that is marked as apart is left empty at first. It
 * is then elaborated as a design of its own, with the parameters that it was given, and so cached by itself.
 */
export async function elaborate(
  sources: Files,
  top: string,
  run: { yosys: Yosys; version: string; context: FlowContext; memories: Memories },
): Promise<Map<string, string>> {
  const apart = Object.keys(sources).filter((file) => file !== `${top}.sv` && APART.test(sources[file]));
  const files = { ...sources, ...Object.fromEntries(apart.map((file) => [file, emptied(sources[file])])) };
  // RTL that has only one form of its memories is elaborated once for all technologies.
  const memories = Object.values(files).some((text) => text.includes(CELLS_MACRO)) ? run.memories : 'cells';
  // Numbering names within each module makes its text the same in every design that uses it.
  const script = [
    ...elaborationScript(Object.keys(files), top, memories),
    'opt_clean -purge',
    'rename -enumerate',
  ].join('\n');
  const key = cacheKey('elaboration', [script, files, run.version, await codeDigest([import.meta.url])]);
  const modules = new Map(
    await cached(run.context, key, async () => [...splitModules(await run.yosys.design(script, files))]),
  );

  for (const [name, text] of [...modules]) {
    const template = templateName(name);
    const file = `${template}.sv`;
    if (!apart.includes(file) || name.startsWith('$abstract')) continue;
    const own = {
      ...inCompileOrder(sources, template),
      [file]: setParameters(sources[file], parametersOf(text)),
    };
    const parts = await elaborate(own, template, run);
    const root = topModule(parts);
    for (const [part, partText] of parts) if (part !== root) modules.set(part, partText);
    const body = (parts.get(root) as string).replace(/^attribute \\top .*\n/m, '');
    modules.set(
      name,
      body.replace(/^module .*/m, () => `module ${name}`),
    );
  }
  return modules;
}
