import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { execa } from 'execa';
import { ToolError } from './tool';

export interface ToolVersions {
  yosys: string;
  /** Null when it is not installed. */
  verilator: string | null;
  /** Null without both g++ and make. */
  compiler: string | null;
}

/** Tools run in scratch folders, where a relative path would mean something else. */
function executable(setting: string | undefined): string | undefined {
  return setting?.includes('/') ? path.resolve(setting) : setting || undefined;
}

/** Undefined for the WebAssembly build from npm. */
export function nativeYosys(): string | undefined {
  return executable(process.env.ORBGRAND_YOSYS);
}

export function verilatorCommand(): string {
  return executable(process.env.ORBGRAND_VERILATOR) ?? 'verilator';
}

async function firstLine(command: string, flag: string): Promise<string | null> {
  const { failed, stdout } = await execa(command, [flag], {
    reject: false,
    stdin: 'ignore',
    timeout: 30_000,
  });
  return failed ? null : stdout.split('\n')[0].trim().slice(0, 200);
}

async function yosysVersion(): Promise<string> {
  const native = nativeYosys();
  if (!native) {
    const entry = createRequire(import.meta.url).resolve('@yowasp/yosys');
    const { version } = JSON.parse(readFileSync(path.resolve(entry, '../../package.json'), 'utf8'));
    return `Yosys ${version} (WebAssembly)`;
  }
  const version = await firstLine(native, '-V');
  if (version === null) throw new ToolError(`ORBGRAND_YOSYS names ${native}, which does not run.`);
  return version;
}

/** Asked anew each time, so that a tool installed or upgraded under a running worker is noticed. */
export async function toolVersions(): Promise<ToolVersions> {
  const [yosys, verilator, compiler, make] = await Promise.all([
    yosysVersion(),
    firstLine(verilatorCommand(), '--version'),
    firstLine('g++', '--version'),
    firstLine('make', '--version'),
  ]);
  return { yosys, verilator, compiler: make && compiler };
}
