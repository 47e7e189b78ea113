import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';

/** Each is cli/commands/NAME.ts. Only the one asked for is loaded, which keeps start-up short. */
const COMMANDS = [
  'start',
  'evaluate',
  'rtl',
  'schedule',
  'bler',
  'code',
  'sweep',
  'search',
  'export',
  'worker',
  'doctor',
  'backup',
  'restore',
];

const EXIT_RUN_FAILED = 1;
const EXIT_BAD_INPUT = 2;

async function buildProgram(asked: string | undefined): Promise<Command> {
  const { version, description } = JSON.parse(
    readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
  );
  const program = new Command('orbgrand').description(description).version(version).exitOverride();
  for (const name of asked && COMMANDS.includes(asked) ? [asked] : COMMANDS) {
    const command: { register(program: Command): void } = await import(`./commands/${name}.ts`);
    command.register(program);
  }
  return program;
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
  if (!(error instanceof Error)) throw error;
  console.error(`error: ${process.env.ORBGRAND_DEBUG ? error.stack : error.message}`);
  return error.name === 'InputError' ? EXIT_BAD_INPUT : EXIT_RUN_FAILED;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit(0);
});

try {
  await (await buildProgram(process.argv[2])).parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
