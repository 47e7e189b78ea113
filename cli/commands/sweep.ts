import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { SingleBar } from 'cli-progress';
import type { Command } from 'commander';
import type { ApiClient } from '#core/api/client';
import type { SweepPreview, SweepRequest, SweepSummary } from '#core/api/sweeps';
import { describePoint, formatCount, formatDuration } from '#core/format';
import { InputError } from '#core/input-error';
import { MAX_SWEEP_FILE_BYTES, readSweepFile } from '#core/sweeps/sweep-file';
import { serverClient, serverUrl, Unreachable, urlOption } from '../server-client';

interface SweepOptions {
  wait?: boolean;
  dryRun?: boolean;
  json?: boolean;
  url?: string;
}

const POLL_MS = 500;
/** The server may restart under a sweep that takes hours. */
const OUTAGE_LIMIT_MS = 300_000;
const LISTED = 10;

async function readRequest(file: string): Promise<SweepRequest> {
  const bytes = await buffer(createReadStream(file, { end: MAX_SWEEP_FILE_BYTES })).catch(({ code }) => {
    throw new InputError(code === 'ENOENT' ? `There is no file ${file}.` : `Cannot read ${file} (${code}).`);
  });
  try {
    return readSweepFile(bytes, file);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`, error.field) : error;
  }
}

function listSome(lines: readonly string[], total: number): void {
  for (const line of lines.slice(0, LISTED)) console.error(`  ${line}`);
  if (total > LISTED) console.error(`  and ${total - LISTED} more`);
}

function reportSkips({ invalid, invalidCount }: Pick<SweepPreview, 'invalid' | 'invalidCount'>): void {
  if (invalidCount === 0) return;
  console.error(`Skipping ${formatCount(invalidCount, 'invalid combination')}:`);
  listSome(
    invalid.map(({ values, message }) => `${JSON.stringify(values)}: ${message}`),
    invalidCount,
  );
}

function progressNote({ status, counts, secondsLeft }: SweepSummary): string {
  const left = secondsLeft === null ? 'no worker is running' : `about ${formatDuration(secondsLeft)} left`;
  return [counts.failed > 0 && `${counts.failed} failed`, status !== 'done' && left]
    .filter(Boolean)
    .join(', ');
}

async function waitFor(api: ApiClient, queued: SweepSummary): Promise<void> {
  const bar = new SingleBar({
    format: '[{bar}] {value}/{total} {note}',
    noTTYOutput: true,
    notTTYSchedule: 10_000,
    linewrap: true,
    autopadding: false,
  });
  bar.start(queued.pointCount, 0, { note: progressNote(queued) });
  let answeredAt = Date.now();
  try {
    for (let sweep = queued; ; ) {
      bar.setTotal(sweep.pointCount);
      bar.update(sweep.pointCount - sweep.counts.queued - sweep.counts.running, {
        note: progressNote(sweep),
      });
      if (sweep.status === 'done') return;
      await sleep(POLL_MS);
      try {
        sweep = await api('getSweep', { id: queued.id, query: { limit: 0 } });
        answeredAt = Date.now();
      } catch (error) {
        if (!(error instanceof Unreachable) || Date.now() - answeredAt > OUTAGE_LIMIT_MS) throw error;
      }
    }
  } finally {
    bar.stop();
  }
}

async function sweep(file: string, options: SweepOptions): Promise<void> {
  const body = await readRequest(file);
  const url = serverUrl(options.url);
  const api = serverClient(url);
  const print = (value: object, text: string): void =>
    console.log(options.json ? JSON.stringify(value) : text);
  if (options.dryRun) {
    const preview = await api('previewSweep', { body });
    reportSkips(preview);
    return print(
      preview,
      `${preview.newCount} new, ${preview.knownCount} known; about ${formatDuration(preview.estimatedSeconds)}.`,
    );
  }

  const queued = await api('createSweep', { body });
  const { id } = queued;
  reportSkips(queued);
  console.error(`Queued ${formatCount(queued.pointCount, 'point')}: ${url}/sweeps/${id}`);
  if (!options.wait) return print(queued, id);

  await waitFor(api, queued);
  const finished = await api('getSweep', { id });
  const unsuccessful = finished.points.filter(({ status }) => status !== 'done');
  listSome(
    unsuccessful.map(({ point, status, error }) => `${describePoint(point)}: ${error ?? status}`),
    unsuccessful.length,
  );
  print(finished, id);
  if (unsuccessful.length > 0)
    throw new Error(`${unsuccessful.length} of ${finished.pointCount} points have no result.`);
}

export function register(program: Command): void {
  program
    .command('sweep')
    .description('queue the sweep that a file describes, and print its id')
    .argument('<file>', 'JSON or YAML with `parameters`, and optionally `name` and `synthesisOnly`')
    .option('--wait', 'show progress until every point has ended')
    .option('--dry-run', 'count the new, known and invalid points, and queue nothing')
    .option('--json', 'print the sweep; with --wait, its points too')
    .addOption(urlOption())
    .action(sweep);
}
