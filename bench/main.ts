// `npm run bench [NAME...]` runs every bench/NAME.bench.ts, or those named. Each exports `run(report)`.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import type { Figure, Report } from './report';

const available = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith('.bench.ts'))
  .map((file) => file.replace('.bench.ts', ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : available;

function print({ name, value, unit, atMost, atLeast }: Figure): void {
  const limits = [
    atLeast === undefined ? '' : `at least ${atLeast}`,
    atMost === undefined ? '' : `at most ${atMost}`,
  ];
  const target = limits.filter(Boolean).join(', ');
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  if (!met) process.exitCode = 1;
  const verdict = target ? ` (target ${target}: ${met ? 'met' : 'MISSED'})` : '';
  console.log(`  ${name}: ${Number(value.toPrecision(4))} ${unit}${verdict}`);
}

const unknown = chosen.find((name) => !available.includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from ${available.join(', ')}.`);
  process.exit(2);
}
console.log(`${availableParallelism()} cores, ${cpus()[0].model.trim()}, Node ${process.versions.node}`);
for (const name of chosen) {
  console.log(name);
  const benchmark: { run(report: Report): Promise<void> } = await import(`./${name}.bench.ts`);
  await benchmark.run(print);
}
