import type { Command } from 'commander';
import { INTERFACES, parseLlrsPerBeat, withLlrsPerBeat } from '#core/stream-interface';
import { generateRtl, withFileList } from '#flow/rtl/generate';
import { loadSchedule } from '#flow/schedule';
import { writeFiles } from '#flow/scratch';
import { streamWrapper } from '#flow/stream/wrapper';
import { remarkKeys } from '../load-code';
import { localContext } from '../local-context';
import { makeOutputFolder } from '../output-folder';
import { addPointFlags, type PointFlags, readPointFlags } from '../point-flags';

export function register(program: Command): void {
  addPointFlags(program.command('rtl').description("write a design point's synthesizable SystemVerilog"))
    .requiredOption('--out <folder>', 'where the files go, with files.f listing them in compile order')
    .option('--interface <name>', `the top module's ports: ${INTERFACES.join(' or ')} (default: native)`)
    .option(
      '--llrs-per-beat <count>',
      'for axi-stream: a power of two up to N (default: as many as the decoder takes in a cycle)',
    )
    .option('--json', 'print { point, files }')
    .action(
      async (
        flags: PointFlags & { out: string; json?: boolean; interface?: string; llrsPerBeat?: string },
      ) => {
        const context = localContext();
        const { point, code } = await readPointFlags(flags, context);
        const llrsPerBeat = parseLlrsPerBeat(point, flags);
        await makeOutputFolder(flags.out);
        const patterns = await loadSchedule(point, context);
        const design = generateRtl(point, patterns);
        const sources = {
          ...design.sources,
          ...(llrsPerBeat && withLlrsPerBeat(streamWrapper({ point, patterns }, design, code), llrsPerBeat)),
        };
        await writeFiles(flags.out, withFileList({ sources }));
        const files = Object.keys(sources);
        console.log(
          flags.json
            ? JSON.stringify({ point, files, ...remarkKeys(code) })
            : `Wrote ${files.length} modules and files.f to ${flags.out}.`,
        );
      },
    );
}
