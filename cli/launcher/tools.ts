// Which programs on this machine are absent or too old, and what to do about it here.
import { spawnSync } from 'node:child_process';
import { isTooOld, REQUIREMENTS, ROUTER, shortfall, type Tool } from '#core/least-versions';
import { routerCommand, routerVersionIn, verilatorCommand } from '#flow/tool-versions';
import { hasLeastVersion, installCommand, offeredVersion } from '#server/system-packages';

/** The programs that a setting can name in place of the one on PATH. */
const OVERRIDES: Partial<Record<string, { setting: string; command: () => string }>> = {
  verilator: { setting: 'ORBGRAND_VERILATOR', command: verilatorCommand },
  [ROUTER]: { setting: 'ORBGRAND_NEXTPNR', command: routerCommand },
};

/** The first line that a program prints of its version. Null if it does not run. */
export function installedVersion(tool: Tool): string | null {
  const command = OVERRIDES[tool]?.command() ?? tool;
  const flag = tool === 'yosys' ? '-V' : '--version';
  const { status, stdout, stderr } = spawnSync(command, [flag], { encoding: 'utf8', timeout: 30_000 });
  if (status !== 0) return null;
  return tool === ROUTER ? routerVersionIn(stdout + stderr) : stdout.split('\n')[0].trim();
}

export function unfitTools(tools: readonly Tool[]): Tool[] {
  return tools.filter((tool) => shortfall(tool, installedVersion(tool)));
}

/** No package can help while a setting names another program. */
export function isNamedBySetting(debianName: string): boolean {
  return Boolean(process.env[OVERRIDES[debianName]?.setting ?? '']);
}

function adviceOnTool(tool: Tool): { text: string; install: boolean } {
  const { least, remedy } = REQUIREMENTS[tool];
  const found = installedVersion(tool);
  const problem = shortfall(tool, found);
  if (isNamedBySetting(tool)) {
    const text = `${problem} ${OVERRIDES[tool]?.setting} names ${OVERRIDES[tool]?.command()}. ${found ? remedy : 'Correct or unset it.'}`;
    return { text, install: false };
  }
  const offered = offeredVersion(tool);
  if (offered && !isTooOld(tool, offered)) {
    const shadow = found ? ` This system's package is ${offered}; it must come first on PATH.` : '';
    return { text: `${problem}${shadow}`, install: true };
  }
  if (offered)
    return { text: `${problem} This system's package is only ${offered}. ${remedy}`, install: false };
  // With no word from the package manager, one that is too old is likely to be its own.
  if (found) return { text: `${problem} ${remedy}`, install: false };
  const caution = tool === 'verilator' ? ` If this system's package is older than ${least}: ${remedy}` : '';
  return { text: `${problem}${caution}`, install: true };
}

/** Lines that say what is wrong with each of these Debian packages, then the command for those that it can mend. */
export function adviceFor(packages: readonly string[]): string[] {
  const advice = packages.map((name) =>
    hasLeastVersion(name) ? adviceOnTool(name) : { text: `${name} is not installed.`, install: true },
  );
  const installable = packages.filter((_, i) => advice[i].install);
  return [
    ...advice.map(({ text }) => text),
    ...(installable.length > 0 ? [`Run: ${installCommand(installable)}`] : []),
  ];
}
