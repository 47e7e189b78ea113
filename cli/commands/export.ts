import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { EXPORT_FORMATS, type ExportFormat } from '#core/api/sweeps';
import { InputError } from '#core/input-error';
import { serverClient, serverUrl, urlOption } from '../server-client';

interface ExportOptions {
  format?: ExportFormat;
  json?: boolean;
  out?: string;
  url?: string;
}

const FORMAT_BY_EXTENSION: Readonly<Record<string, ExportFormat>> = { '.json': 'json', '.tex': 'latex' };

async function exportResults(
  id: string | undefined,
  { out, url, json, ...options }: ExportOptions,
): Promise<void> {
  const query = {
    format: json ? 'json' : (options.format ?? FORMAT_BY_EXTENSION[path.extname(out ?? '')] ?? 'csv'),
  };
  const api = serverClient(serverUrl(url));
  const text = await (await (id ? api('exportSweep', { id, query }) : api('exportPoints', { query }))).text();
  if (!out) return void process.stdout.write(text);
  await writeFile(out, text).catch(({ code }) => {
    throw new InputError(`Cannot write ${out} (${code}).`);
  });
}

export function register(program: Command): void {
  program
    .command('export')
    .description("print a sweep's results, or all results, as CSV, JSON or a LaTeX table")
    .argument('[sweep]', "the sweep's id")
    .addOption(new Option('--format <format>', 'by default that of --out, else csv').choices(EXPORT_FORMATS))
    .addOption(new Option('--json', 'the same as --format json').conflicts('format'))
    .option('--out <file>', 'write to this file')
    .addOption(urlOption())
    .action(exportResults);
}
