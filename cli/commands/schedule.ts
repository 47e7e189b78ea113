import { type Command, Option } from 'commander';
import { SCHEDULES } from '#core/parameters';
import { DEFAULT_TRAINING_SNR_DB } from '#core/schedules/lut-training';
import { parseScheduleSpec } from '#core/schedules/schedule-spec';
import { formatSchedule, SCHEDULE_FORMATS, type ScheduleFormat } from '#core/schedules/schedule-text';
import { loadSchedule, trainLut } from '#flow/schedule';
import { localContext } from '../local-context';

type ScheduleOptions = Record<string, string | undefined> & { format: ScheduleFormat; json?: boolean };

/** Keeps two digits of what is missed, however little that is. */
function percent(coverage: number): string {
  const decimals = Math.min(10, Math.max(1, Math.ceil(-Math.log10(1 - coverage)) - 1));
  return `${(100 * coverage).toFixed(decimals)} %`;
}

async function printSchedule({ format, json, trainingSnr, ...fields }: ScheduleOptions): Promise<void> {
  const spec = parseScheduleSpec({ ...fields, trainingSnrDb: trainingSnr });
  const context = localContext();
  const patterns = await loadSchedule(spec, context);
  const lut = await trainLut(spec, context);
  const coverage = spec.qLut > 0 ? lut.coverage : null;
  if (coverage !== null) {
    const frames = `of the frames with errors at ${spec.trainingSnrDb} dB`;
    context.log(`The ${lut.patterns.length} learnt patterns cover ${percent(coverage)} ${frames}.`);
  }
  if (json) console.log(JSON.stringify({ ...spec, coverage, patterns }));
  else process.stdout.write(formatSchedule(patterns, spec.n, format));
}

export function register(program: Command): void {
  program
    .command('schedule')
    .description("print a decoder's error patterns, one a line, in the order tried")
    .option('--n <length>', 'N, a power of two from 8 to 256 (default: 128)')
    .option('--q-max <count>', 'patterns, up to 2^16 and below 2^N (default: 8192)')
    .option('--schedule <name>', SCHEDULES.join(', '), 'la-ilwo')
    .option('--q-lut <count>', 'learnt patterns of a la- schedule (default: min(512, Q_max))')
    .option('--training-snr <dB>', `Eb/N0 at which they are learnt (default: ${DEFAULT_TRAINING_SNR_DB})`)
    .addOption(
      new Option('--format <name>', 'zero-based sorted positions, or N-bit hexadecimal words for $readmemh')
        .choices(SCHEDULE_FORMATS)
        .default('text'),
    )
    .addOption(
      new Option('--json', 'print { n, qMax, schedule, qLut, trainingSnrDb, coverage, patterns }').conflicts(
        'format',
      ),
    )
    .action(printSchedule);
}
