import type { Command } from 'commander';
import type { MatrixKind } from '#core/codes/code-reading';
import { runLabel } from '#core/error-rate/run-label';
import {
  DECODER_FIELDS,
  DECODERS,
  type DecoderName,
  METHODS,
  parseRunSpec,
  RUN_DEFAULTS,
  type RunPoint,
} from '#core/error-rate/run-spec';
import { SCHEDULES } from '#core/parameters';
import { runErrorRate } from '#flow/error-rate/run';
import { loadCode, matrixOption, remarkKeys } from '../load-code';
import { localContext } from '../local-context';

type BlerOptions = Record<string, string | undefined> & { code: string; matrix?: MatrixKind; json?: boolean };

const COLUMNS = ['Eb/N0 dB', 'BLER', '95 % low', '95 % high', 'average Q', 'frames', 'method'];

function tableRow(cells: readonly string[]): string {
  return cells.map((cell) => cell.padStart(12)).join('');
}

function pointRow({
  snrDb,
  bler,
  low,
  high,
  averageQueries,
  frames,
  errors,
  method,
  stoppedBy,
}: RunPoint): string {
  const row = tableRow([
    String(snrDb),
    `${errors === 0 ? '< ' : ''}${bler.toExponential(2)}`,
    errors === 0 ? '0' : low.toExponential(2),
    high.toExponential(2),
    averageQueries?.toFixed(averageQueries < 100 ? 3 : 0) ?? '-',
    String(frames),
    method,
  ]);
  return stoppedBy === 'budget' ? `${row}  (stopped by --budget)` : row;
}

function warnOfUnusedFlags(command: Command, decoder: DecoderName): void {
  const fieldOf = (name: string): string => (name === 'trainingSnr' ? 'trainingSnrDb' : name);
  const usedBy = (name: DecoderName, field: string): boolean =>
    DECODER_FIELDS[name].some((used) => used === field);
  for (const option of command.options) {
    const field = fieldOf(option.attributeName());
    const isGiven = command.getOptionValueSource(option.attributeName()) === 'cli';
    if (isGiven && !usedBy(decoder, field) && DECODERS.some((other) => usedBy(other, field))) {
      console.error(`note: ${decoder} does not use ${option.long}.`);
    }
  }
}

async function simulate(options: BlerOptions, command: Command): Promise<void> {
  const { code: codeName, matrix, json, snr, budget, trainingSnr, ...fields } = options;
  const spec = parseRunSpec({ ...fields, snrsDb: snr, budgetSeconds: budget, trainingSnrDb: trainingSnr });
  const code = await loadCode(codeName, matrix);
  warnOfUnusedFlags(command, spec.decoder);
  const context = localContext();
  if (json) {
    console.log(JSON.stringify({ ...(await runErrorRate(spec, code, context)), ...remarkKeys(code) }));
    return;
  }
  await runErrorRate(spec, code, { ...context, log: () => {} }, (point) => {
    if (point.snrDb === spec.snrsDb[0]) console.log(`${code.name}, ${runLabel(spec)}\n${tableRow(COLUMNS)}`);
    console.log(pointRow(point));
  });
}

export function register(program: Command): void {
  const defaults = RUN_DEFAULTS;
  program
    .command('bler')
    .description('simulate block error rate and average queries against Eb/N0, with 95 % intervals')
    .option('--code <id or file>', 'a built-in code or a file that holds H or G', defaults.code)
    .addOption(matrixOption())
    .option('--snr <list>', 'Eb/N0 in dB, such as 5,6,7 or 4:0.5:7', defaults.snrsDb.join(','))
    .option('--decoder <name>', DECODERS.join(', '), defaults.decoder)
    .option('--schedule <name>', SCHEDULES.join(', '), defaults.schedule)
    .option('--q-max <count>', `patterns tried, up to 2^23 (default: ${defaults.qMax})`)
    .option('--q-lut <count>', 'learnt patterns of a la- schedule (default: min(512, Q_max))')
    .option('--training-snr <dB>', `Eb/N0 at which they are learnt (default: ${defaults.trainingSnrDb})`)
    .option('--b <bits>', 'bits per LLR, bit-exact with the hardware (default: unquantised)')
    .option(
      '--n <length>',
      "the hardware's N (default: the smallest that fits; unquantised, the code's length)",
    )
    .option('--sorter <kind>', 'auto, full, pruned or insertion', defaults.sorter)
    .option('--lw-max <weight>', `lgrand: largest logistic weight (default: ${defaults.lwMax})`)
    .option('--hw-max <weight>', `lgrand: largest Hamming weight (default: ${defaults.hwMax})`)
    .option(
      '--delta <weight>',
      `lgrand: logistic weights searched past the first codeword (default: ${defaults.delta})`,
    )
    .option(
      '--test-patterns <count>',
      `chase: test patterns, a power of two (default: ${defaults.testPatterns})`,
    )
    .option('--list-size <count>', `scl: list size (default: ${defaults.listSize})`)
    .option(
      '--precision <share>',
      `stop a point when its interval is this near (default: ${defaults.precision})`,
    )
    .option(
      '--budget <seconds>',
      `or after about this many core-seconds (default: ${defaults.budgetSeconds})`,
    )
    .option('--method <name>', METHODS.join(', '), defaults.method)
    .option(
      '--seed <number>',
      `the same seed gives the same result on any number of cores (default: ${defaults.seed})`,
    )
    .option('--json', 'print { points: [{ snrDb, bler, low, high, averageQueries, ... }] }')
    .action(simulate);
}
