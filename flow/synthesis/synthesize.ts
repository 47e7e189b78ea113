import type { CellLibrary } from '#core/cell-library';
import type { Mapping } from '#core/parameters';
import { cached, cacheKey, storedValue } from '../cached';
import { codeDigest } from '../code-digest';
import type { FlowContext } from '../context';
import type { Files } from '../scratch';
import { withoutClockGate } from '../technology/clock-gate';
import { CLOCK_BRANCH, gatingFiles, gatingScript } from './clock-gating';
import { elaborate } from './elaborate';
import { withRomAsLogic } from './rom-logic';
import { blackBox, cellTypes, parametersOf, splitModules, templateName } from './rtlil';
import { mappingFiles, mappingScript, TOP_MODULE } from './scripts';
import { YosysPool } from './yosys-pool';

export interface SynthesisInput {
  /** SystemVerilog by file name, in compile order. */
  sources: Files;
  library: CellLibrary;
  mapping: Mapping;
  yosysVersion: string;
}

function describe(name: string, text: string): string {
  const parameters = Object.entries(parametersOf(text)).map(([key, value]) => `${key}=${value}`);
  return [templateName(name), ...parameters].join(' ');
}

/** The module, after the ports of those that it instantiates. */
function withBlackBoxes(text: string, modules: ReadonlyMap<string, string>): string {
  const children = cellTypes(text).flatMap((type) => modules.get(type) ?? []);
  return [...children.map(blackBox), text].join('');
}

/** How Yosys maps a module. `key` stands for all of it. */
interface Recipe {
  script: string;
  files: Files;
  key: string;
}

async function recipeFor(library: CellLibrary, { mapping, yosysVersion }: SynthesisInput): Promise<Recipe> {
  const script = ['read_rtlil module.il', ...gatingScript(library), ...mappingScript(mapping)].join('\n');
  const files = { ...gatingFiles(library), ...mappingFiles(library) };
  return {
    script,
    files,
    key: cacheKey('recipe', [script, files, yosysVersion, await codeDigest([import.meta.url])]),
  };
}

/** The RTLIL of every module of the design, mapped to the library. A module is mapped once for all designs. */
export async function synthesize(input: SynthesisInput, context: FlowContext): Promise<Map<string, string>> {
  const pool = new YosysPool(context);
  try {
    const modules = await elaborate(input.sources, TOP_MODULE, {
      yosys: pool.first,
      version: input.yosysVersion,
      context,
      memories: 'cells',
    });
    // A module without registers is mapped the same with gating and without, so both share it.
    const clocked = await recipeFor(input.library, input);
    const plain = await recipeFor(withoutClockGate(input.library), input);
    const isClocked = (type: string): boolean =>
      type === '$dff' || (type === `\\${CLOCK_BRANCH}` && clocked.key !== plain.key);
    const withLogic = [...modules].filter(([, text]) =>
      cellTypes(text).some((type) => !modules.has(type) || isClocked(type)),
    );
    const mapped = new Map(modules);
    const waiting: (Recipe & { name: string; source: string })[] = [];
    for (const [name, text] of withLogic) {
      const source = withBlackBoxes(text, modules);
      const recipe = cellTypes(text).some(isClocked) ? clocked : plain;
      const key = cacheKey('module', [source, recipe.key]);
      const stored = await storedValue<string>(context, key);
      if (stored) mapped.set(name, stored);
      else waiting.push({ ...recipe, name, source, key });
    }

    let fresh = 0;
    // The pool starts from the end. A ROM takes as long as all the rest, so the largest go first.
    waiting.sort((a, b) => a.source.length - b.source.length);
    await pool.share(waiting, async ({ name, source, script, files, key }, yosys) => {
      const result = await cached(context, key, async () => {
        const start = performance.now();
        const design = await yosys.design(script, { ...files, 'module.il': withRomAsLogic(source) });
        const seconds = ((performance.now() - start) / 1000).toFixed(1);
        context.log(`Mapped ${describe(name, modules.get(name) ?? '')} in ${seconds} s`);
        fresh++;
        return splitModules(design).get(name) ?? '';
      });
      mapped.set(name, result);
    });
    context.log(
      `${modules.size} modules: ${fresh} mapped now, ${withLogic.length - fresh} from the cache, ${modules.size - withLogic.length} only wiring`,
    );
    return mapped;
  } finally {
    pool.close();
  }
}
