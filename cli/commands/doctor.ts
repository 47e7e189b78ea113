import type { Command } from 'commander';
import { readSettings } from '#server/settings';
import { runChecks } from '../launcher/checks';

async function doctor({ json }: { json?: boolean }): Promise<void> {
  // A malformed setting would otherwise be the cause of every finding.
  readSettings();
  const checks = await runChecks();
  const lines = checks.map(({ name, state, detail }) => `${state.padEnd(8)}${name.padEnd(15)}${detail}`);
  console.log(json ? JSON.stringify({ checks }) : lines.join('\n'));
  if (checks.some(({ state }) => state === 'failed')) process.exitCode = 1;
}

export function register(program: Command): void {
  program
    .command('doctor')
    .description('check the tools and services that the settings name')
    .option('--json', 'print { checks: [{ name, state, detail }] }')
    .action(doctor);
}
