import { type Command, Option } from 'commander';
import type { FileCode } from '#core/codes/read-code-file';
import { smallestDecoder } from '#core/codes/smallest-decoder';
import { CODE_FILE_WRITERS } from '#core/codes/write-code-file';
import { loadCode } from '../load-code';

interface CodeOptions {
  json?: boolean;
  print?: keyof typeof CODE_FILE_WRITERS;
}

function describeCode(code: FileCode): string {
  const { name, id, n, k, rows } = code;
  const fit = smallestDecoder(code);
  return [
    `${name} (${id})`,
    `n = ${n}, k = ${k}, rate ${(k / n).toFixed(3)}`,
    `H has ${rows} rows${rows > n - k ? `, of which ${n - k} are independent` : ''}`,
    `Smallest decoder: --n ${fit.n} --r-min ${fit.rMin}`,
  ].join('\n');
}

export function register(program: Command): void {
  program
    .command('code')
    .description('read a parity-check matrix, and give its size and the smallest decoder that fits it')
    .argument('<file>', 'an alist, dense text, CSV, MATLAB, .mat or JSON file, or an id such as bch-127-113')
    .option('--json', 'print { n, k, rows }')
    .addOption(
      new Option('--print <format>', 'print H, without its redundant rows')
        .choices(Object.keys(CODE_FILE_WRITERS))
        .conflicts('json'),
    )
    .action(async (file: string, options: CodeOptions) => {
      const code = await loadCode(file);
      const { n, k, rows } = code;
      if (rows > n)
        console.error(`H has more rows (${rows}) than columns (${n}). Check that it is not transposed.`);
      if (options.print) process.stdout.write(CODE_FILE_WRITERS[options.print](code.parityCheck));
      else console.log(options.json ? JSON.stringify({ n, k, rows }) : describeCode(code));
    });
}
