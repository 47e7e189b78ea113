import type { CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import { cached, cacheKey } from '../cached';
import type { FlowContext } from '../context';
import type { Files } from '../scratch';
import { blackBox, cellTypes, splitModules, templateName } from './rtlil';
import { elaborationScript, mappingFiles, mappingScript } from './scripts';
import { Yosys } from './yosys';

export interface SynthesisInput {
  /** SystemVerilog by file name, in compile order. */
  sources: Files;
  library: CellLibrary;
  mapping: Mapping;
  yosysVersion: string;
}

/** Each Yosys process takes about half a gigabyte. */
const MAX_PROCESSES = 4;

async function elaborate(
  { sources, yosysVersion }: SynthesisInput,
  yosys: Yosys,
  context: FlowContext,
): Promise<Map<string, string>> {
  // Numbering names within each module makes its text the same in every design that uses it.
  const script = [
    ...elaborationScript(Object.keys(sources)),
    'opt_clean -purge',
    'rename -enumerate',
    'write_rtlil result',
  ].join('\n');
  const key = cacheKey('elaboration', [script, sources, yosysVersion]);
  return new Map(await cached(context, key, async () => [...splitModules(await yosys.run(script, sources))]));
}

function describe(name: string, text: string): string {
  const parameters = Array.from(
    text.matchAll(/^ {2}parameter \\(\w+) (?:1')?(\d+)$/gm),
    ([, key, value]) => `${key}=${value}`,
  );
  return [templateName(name), ...parameters].join(' ');
}

/** The RTLIL of every module of the design, mapped to the library. A module is mapped once for all designs. */
export async function synthesize(input: SynthesisInput, context: FlowContext): Promise<Map<string, string>> {
  const pool = Array.from({ length: Math.min(context.cores, MAX_PROCESSES) }, () => new Yosys(context));
  try {
    const modules = await elaborate(input, pool[0], context);
    const files = mappingFiles(input.library);
    const script = ['read_rtlil module.il', ...mappingScript(input.mapping), 'write_rtlil result'].join('\n');
    const recipe = cacheKey('recipe', [script, files, input.yosysVersion]);
    const hasLogic = (text: string): boolean => cellTypes(text).some((type) => !modules.has(type));
    const waiting = [...modules].filter(([, text]) => hasLogic(text));
    const [mapped, total] = [new Map(modules), waiting.length];
    let fresh = 0;
    const work = async (yosys: Yosys): Promise<void> => {
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        const [name, text] = next;
        const source = [
          ...cellTypes(text).flatMap((type) => (modules.has(type) ? blackBox(modules.get(type) ?? '') : [])),
          text,
        ].join('');
        const result = await cached(context, cacheKey('module', [source, recipe]), async () => {
          const start = performance.now();
          const design = await yosys.run(script, { ...files, 'module.il': source });
          context.log(
            `Mapped ${describe(name, text)} in ${((performance.now() - start) / 1000).toFixed(1)} s`,
          );
          fresh++;
          return splitModules(design).get(name) ?? '';
        });
        mapped.set(name, result);
      }
    };
    await Promise.all(pool.map(work));
    context.log(
      `${modules.size} modules: ${fresh} mapped now, ${total - fresh} from the cache, ${modules.size - total} only wiring`,
    );
    return mapped;
  } finally {
    for (const yosys of pool) yosys.close();
  }
}
