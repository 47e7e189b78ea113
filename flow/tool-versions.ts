import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { execa } from 'execa';
import { isTooOld, REQUIREMENTS, ROUTER, shortfall } from '#core/least-versions';
import { ToolError } from './tool';

export interface ToolVersions {
  yosys: string;
  /** Null when it is not installed or too old. */
  verilator: string | null;
  /** Null without both g++ and make, each recent enough. */
  compiler: string | null;
  /** Given where either of those is null: what was found, what is needed and how to get it. */
  shortfall?: string;
  /** Given only where it was asked for. */
  router?: Router;
}

/** nextpnr's version; or null, with what was found, what is needed and how to get it. */
export interface Router {
  version: string | null;
  shortfall?: string;
}

export const SIMULATOR_TOOLS = ['verilator', 'g++', 'make'] as const;

/** The systems named are those whose own packages are recent enough. */
const INSTALL_ADVICE = 'On Debian 12, Ubuntu 24.04 or later: sudo apt-get install verilator g++ make.';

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

export function routerCommand(): string {
  return executable(process.env.ORBGRAND_NEXTPNR) ?? ROUTER;
}

/** From nextpnr's banner, which has the version in parentheses. */
export function routerVersionIn(banner: string): string {
  return `${ROUTER} ${/\(Version (?:nextpnr-)?([^)]*)\)/.exec(banner)?.[1] ?? ''}`.trim();
}

async function firstLine(command: string, flag: string): Promise<string | null> {
  const { failed, stdout, stderr } = await execa(command, [flag], {
    reject: false,
    stdin: 'ignore',
    timeout: 30_000,
  });
  return failed ? null : (stdout || stderr).split('\n')[0].trim().slice(0, 200);
}

export async function yosysVersion(): Promise<string> {
  const native = nativeYosys();
  if (!native) {
    const entry = createRequire(import.meta.url).resolve('@yowasp/yosys');
    const { version } = JSON.parse(readFileSync(path.resolve(entry, '../../package.json'), 'utf8'));
    return `Yosys ${version} (WebAssembly)`;
  }
  const version = await firstLine(native, '-V');
  if (version === null) throw new ToolError(`ORBGRAND_YOSYS names ${native}, which does not run.`);
  const problem = shortfall('yosys', version);
  if (problem)
    throw new ToolError(`${problem} Unset ORBGRAND_YOSYS to use the Yosys that comes with orbgrand.`);
  return version;
}

/** It is read on other machines than the worker's, so it does not depend on the worker's package manager. */
function simulatorShortfall(found: readonly (string | null)[]): string {
  const problems = SIMULATOR_TOOLS.flatMap((tool, i) => shortfall(tool, found[i]) ?? []);
  const remedies = SIMULATOR_TOOLS.flatMap((tool, i) =>
    found[i] !== null && isTooOld(tool, found[i]) ? REQUIREMENTS[tool].remedy : [],
  );
  const advice =
    remedies.length > 0 ? remedies : [INSTALL_ADVICE, 'Elsewhere, `orbgrand doctor` says what to do.'];
  return [...problems, ...advice].join(' ');
}

async function routerVersion(): Promise<Router> {
  const banner = await firstLine(routerCommand(), '--version');
  const version = banner === null ? null : routerVersionIn(banner);
  const problem = shortfall(ROUTER, version);
  if (!problem) return { version };
  const advice = version
    ? REQUIREMENTS[ROUTER].remedy
    : `On Debian or Ubuntu: sudo apt-get install ${ROUTER}.`;
  return { version: null, shortfall: `${problem} ${advice} Then run the point again.` };
}

/** Asked anew each time, so that a tool installed or upgraded under a running worker is noticed. */
export async function toolVersions({ routes = false } = {}): Promise<ToolVersions> {
  const [yosys, ...found] = await Promise.all([
    yosysVersion(),
    firstLine(verilatorCommand(), '--version'),
    firstLine('g++', '--version'),
    firstLine('make', '--version'),
  ]);
  const [verilator, compiler, make] = SIMULATOR_TOOLS.map((tool, i) =>
    shortfall(tool, found[i]) ? null : found[i],
  );
  const tools = {
    yosys,
    verilator,
    compiler: make && compiler,
    ...(routes && { router: await routerVersion() }),
  };
  return verilator && tools.compiler ? tools : { ...tools, shortfall: simulatorShortfall(found) };
}
