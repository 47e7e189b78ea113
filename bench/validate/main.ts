// `npm run validate [-- FILE...]` checks the flow's estimates against independent tools, on the Liberty files
// that are named, else on ASAP7, sky130 and SG13G2 from the reference folder that the tests use.
import pLimit from 'p-limit';
import { installCommand, installPackages, isOnPath } from '#cli/launcher/system-packages';
import { localContext } from '#cli/local-context';
import { BLOCK_LABELS } from '#core/blocks';
import { parseDesignPoint } from '#core/design-point';
import { MISSING } from '#core/format';
import { referenceLiberty } from '../../harness/reference-libraries';
import { type Check, checkPoint, loadReference, misses } from '../../harness/validation/check-point';
import { FEWER_POINTS, VALIDATION_POINTS } from '../../harness/validation/points';

type Input = (typeof VALIDATION_POINTS)[number];

function percent(error?: number): string {
  return error === undefined ? MISSING : `${error < 0 ? '' : '+'}${(100 * error).toFixed(1)} %`;
}

const COLUMNS: Record<string, (check: Check) => string> = {
  Cells: ({ cellCount }) => cellCount.toLocaleString('en'),
  'Clock gates': ({ clockGateCount }) => String(clockGateCount),
  Area: ({ errors }) => percent(errors.flatArea),
  Clock: ({ errors }) => percent(errors.clock),
  'Critical block': ({ criticalBlocks, endsAtGate }) =>
    [...new Set([criticalBlocks.ours, criticalBlocks.openSta[0]])]
      .map((block) => BLOCK_LABELS[block])
      .join(' / ') + (endsAtGate ? ', to a gate' : ''),
  Power: ({ errors }) => percent(errors.power),
  Activity: ({ errors }) => percent(errors.activity),
  Glitches: ({ glitches }) => percent(glitches),
  Mismatches: ({ mismatches, frames }) => `${mismatches} of ${frames}`,
  'Built-in area': ({ errors }) => percent(errors.builtinArea),
  'Built-in clock': ({ errors }) => percent(errors.builtinClock),
  'Built-in power': ({ errors }) => percent(errors.builtinPower),
};

const named = process.argv.slice(2);
const runs = (
  named.length > 0
    ? [{ name: 'Given', paths: named, inputs: VALIDATION_POINTS }]
    : [
        { name: 'ASAP7', paths: referenceLiberty('asap7'), inputs: VALIDATION_POINTS },
        { name: 'sky130', paths: referenceLiberty('sky130'), inputs: FEWER_POINTS },
        { name: 'SG13G2', paths: referenceLiberty('sg13g2'), inputs: FEWER_POINTS },
      ]
).filter(({ paths }) => paths.length > 0);
const tools = Object.entries({ yosys: 'yosys', iverilog: 'iverilog', opensta: 'sta' });
const missing = tools.filter(([, program]) => !isOnPath(program)).map(([name]) => name);
if (runs.length === 0) {
  console.error(
    "Name a library's Liberty files: npm run validate -- FILE... docs/technologies.md says where to get them.",
  );
  process.exit(2);
}
if (missing.length > 0 && !installPackages(missing)) {
  console.error(`First install the tools to compare with: ${installCommand(missing)}`);
  process.exit(1);
}

const local = localContext();
const context = { ...local, cores: 1, log: (): void => {} };
const limit = pLimit(Math.min(4, local.cores));
const numberOf = (input: Input): number => VALIDATION_POINTS.indexOf(input) + 1;
const printRow = (cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
for (const input of VALIDATION_POINTS)
  console.log(
    `${numberOf(input)}. ${Object.entries(input)
      .map((entry) => entry.join('='))
      .join(' ')}`,
  );
console.log();
printRow(['Library', 'Point', ...Object.keys(COLUMNS)]);
printRow(['---', '--:', ...Object.keys(COLUMNS).map(() => '--:')]);

const checks = runs.flatMap(({ name, paths, inputs }) => {
  const reference = limit(() => loadReference(paths, context));
  return inputs.map((input) => ({
    name,
    input,
    running: limit(async () => checkPoint(parseDesignPoint(input), await reference, context)),
  }));
});
const missed: string[] = [];
for (const { name, input, running } of checks) {
  const check = await running;
  printRow([name, numberOf(input), ...Object.values(COLUMNS).map((cell) => cell(check))]);
  missed.push(...misses(check).map((what) => `${what} on ${name}, point ${numberOf(input)}`));
}
console.log(missed.length === 0 ? '\nEvery comparison holds.' : `\nMissed: ${missed.join('; ')}.`);
process.exitCode = missed.length === 0 ? 0 : 1;
