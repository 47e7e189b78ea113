// `npm run validate` checks the flow's figures against independent tools: on the FPGAs, and on ASAP7, sky130 and
// SG13G2 from the reference folder that the tests use. `-- FILE...` checks only the library in those Liberty files,
// and `-- fpga` only the FPGAs.
import pLimit from 'p-limit';
import { localContext } from '#cli/local-context';
import { installCommand, installPackages, isOnPath } from '#server/system-packages';
import { validateCells } from './cells';
import { validateFpgas } from './fpgas';

const tools = Object.entries({ yosys: 'yosys', iverilog: 'iverilog', opensta: 'sta' });
const missing = tools.filter(([, program]) => !isOnPath(program)).map(([name]) => name);
if (missing.length > 0 && !installPackages(missing)) {
  console.error(`First install the tools to compare with: ${installCommand(missing)}`);
  process.exit(1);
}

const local = localContext();
const context = { ...local, cores: 1, log: (): void => {} };
const limit = pLimit(Math.min(4, local.cores));
const named = process.argv.slice(2);
const isFpgasOnly = named.join() === 'fpga';
const missed = isFpgasOnly ? [] : await validateCells(named, context, limit);
if (isFpgasOnly || named.length === 0) missed.push(...(await validateFpgas(context, limit)));
console.log(missed.length === 0 ? '\nEvery comparison holds.' : `\nMissed: ${missed.join('; ')}.`);
process.exitCode = missed.length === 0 ? 0 : 1;
