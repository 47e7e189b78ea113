// The oldest release of each tool and service that works. docs/deployment.md gives the reason for each.
// Node's is in cli/bootstrap.js, which runs before TypeScript can be loaded.

interface Requirement {
  name: string;
  least: string;
  /** How to get a recent one where the system's own package is too old. */
  remedy: string;
}

/** The program that places and routes for the iCE40. */
export const ROUTER = 'nextpnr-ice40';

/** Programs go by the name of both their command and their Debian package. */
export const REQUIREMENTS = {
  verilator: {
    name: 'Verilator',
    least: '5.002',
    remedy:
      'Build Verilator from source (https://verilator.org/guide/latest/install.html), and put it first on PATH or name it in ORBGRAND_VERILATOR.',
  },
  'g++': { name: 'g++', least: '6.1', remedy: 'Put a newer GCC first on PATH.' },
  make: { name: 'make', least: '3.81', remedy: 'Put a newer GNU Make first on PATH.' },
  yosys: {
    name: 'Yosys',
    least: '0.23',
    remedy: 'Newer builds of Yosys are at https://github.com/YosysHQ/oss-cad-suite-build.',
  },
  [ROUTER]: {
    name: ROUTER,
    least: '0.4',
    remedy:
      'Newer builds are at https://github.com/YosysHQ/oss-cad-suite-build. Put one first on PATH, or name it in ORBGRAND_NEXTPNR.',
  },
  postgres: {
    name: 'Postgres',
    least: '13',
    remedy: 'Upgrade the server, or unset DATABASE_URL to use the embedded one.',
  },
  'redis-server': {
    name: 'Redis',
    least: '5.0',
    remedy: 'Upgrade Redis, or unset REDIS_URL to keep the queue in Postgres.',
  },
} as const satisfies Record<string, Requirement>;

export type Tool = keyof typeof REQUIREMENTS;

/** The first dotted number outside parentheses, which hold a packager's own numbers. */
export function versionIn(text: string): string | undefined {
  return /\d+(\.\d+)+/.exec(text.replace(/\([^)]*\)/g, ''))?.[0];
}

/** A build that states no version, such as one from a development tree, is taken to be recent. */
export function isTooOld(tool: Tool, versionText: string): boolean {
  return (versionIn(versionText)?.localeCompare(REQUIREMENTS[tool].least, 'en', { numeric: true }) ?? 0) < 0;
}

/** What was found and what is needed, or undefined when the tool will do. Null stands for an absent tool. */
export function shortfall(tool: Tool, versionText: string | null): string | undefined {
  const { name, least } = REQUIREMENTS[tool];
  if (versionText === null) return `${name} is not installed; ${least} or later is needed.`;
  if (!isTooOld(tool, versionText)) return undefined;
  return `${name} ${versionIn(versionText)} is too old; ${least} or later is needed.`;
}

/** Throws with the shortfall and its remedy. */
export function requireVersion(tool: Tool, versionText: string): void {
  const problem = shortfall(tool, versionText);
  if (problem) throw new Error(`${problem} ${REQUIREMENTS[tool].remedy}`);
}
