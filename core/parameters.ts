import { architectureOf, caveatsAmong, hasParameter } from './architectures/index';
import { ARCHITECTURES, DEFAULT_ARCHITECTURE } from './architectures/names';
import { FPGA_IDS } from './fpga/families';
import { InputError, quote } from './input-error';
import { parseNumber } from './parse-number';
import { CLOCK_GATINGS, MAPPINGS, type ParameterKey, SCHEDULES, SORTERS } from './point-fields';

export { ARCHITECTURES } from './architectures/names';
export {
  type DesignPoint,
  MAPPINGS,
  type Mapping,
  type ParameterKey,
  SCHEDULES,
  type ScheduleName,
  SORTERS,
} from './point-fields';

export const BUILTIN_TECHNOLOGY = 'builtin-7nm';
/** The ids that need no import. */
export const BUILTIN_TECHNOLOGIES: readonly string[] = [BUILTIN_TECHNOLOGY, ...FPGA_IDS];

interface ParameterText {
  key: ParameterKey;
  flag: string;
  label: string;
  /** The paper's symbol where it has one; what follows `_` is a subscript. */
  symbol: string;
  help: string;
  /** What is used when the parameter is left out, as shown to people. */
  defaultText: string;
}

export interface NumericParameter extends ParameterText {
  type: 'integer' | 'real';
  min: number;
  max: number;
  powerOfTwo?: boolean;
  /** The axis scale that suits it. */
  scale: 'linear' | 'log';
}

export type Parameter =
  | NumericParameter
  | (ParameterText & { type: 'choice'; choices: readonly string[] })
  | (ParameterText & { type: 'id' });

function architecturesWith(key: ParameterKey): string {
  return ARCHITECTURES.filter((architecture) => hasParameter({ architecture }, key)).join(', ');
}

function usualLanes(): string {
  return ARCHITECTURES.map(
    (architecture) => `${architectureOf({ architecture }).lanes.usual} for ${architecture}`,
  ).join(', ');
}

/** Drives forms, API, CLI flags, charts and exports. Limits that involve two parameters are in design-point.ts. */
export const PARAMETERS: readonly Parameter[] = [
  {
    key: 'n',
    flag: '--n',
    label: 'Longest code',
    symbol: 'N',
    type: 'integer',
    min: 8,
    max: 256,
    powerOfTwo: true,
    scale: 'log',
    defaultText: '128',
    help: 'The longest code that the decoder takes: a power of two from 8 to 256.',
  },
  {
    key: 'qMax',
    flag: '--q-max',
    label: 'Patterns tried',
    symbol: 'Q_max',
    type: 'integer',
    min: 1,
    max: 2 ** 16,
    scale: 'log',
    defaultText: '8192',
    help: 'Error patterns tried before a frame is abandoned: up to 2^16, and below 2^N.',
  },
  {
    key: 'qS',
    flag: '--q-s',
    label: 'Patterns per stage',
    symbol: 'Q_S',
    type: 'integer',
    min: 1,
    max: 2 ** 16,
    scale: 'log',
    defaultText: String(architectureOf({ architecture: DEFAULT_ARCHITECTURE }).lanes.usual),
    help: `Patterns tried in one pipeline stage, or in one cycle of a search. It must divide Q_max, and the architecture limits it. Left out, it is ${usualLanes()}.`,
  },
  {
    key: 'rMin',
    flag: '--r-min',
    label: 'Lowest code rate',
    symbol: 'R_min',
    type: 'real',
    min: 0,
    max: 1,
    scale: 'linear',
    defaultText: '0.656',
    help: 'The lowest code rate. H has floor(N(1 - R_min)) rows, from 1 to N - 1.',
  },
  {
    key: 'b',
    flag: '--b',
    label: 'Bits per LLR',
    symbol: 'B',
    type: 'integer',
    min: 2,
    max: 16,
    scale: 'linear',
    defaultText: '8',
    help: 'Bits per log-likelihood ratio, sign included: 2 to 16.',
  },
  {
    key: 'schedule',
    flag: '--schedule',
    label: 'Schedule',
    symbol: 'Schedule',
    type: 'choice',
    choices: SCHEDULES,
    defaultText: 'la-ilwo',
    help: 'The order of the patterns. The la- forms start with Q_LUT patterns learnt from the channel.',
  },
  {
    key: 'qLut',
    flag: '--q-lut',
    label: 'Learnt patterns',
    symbol: 'Q_LUT',
    type: 'integer',
    min: 0,
    max: 2 ** 16,
    scale: 'linear',
    defaultText: 'min(512, Q_max)',
    help: 'Learnt patterns at the head of a LUT-aided schedule: 0 to Q_max.',
  },
  {
    key: 'sorter',
    flag: '--sorter',
    label: 'Sorter',
    symbol: 'Sorter',
    type: 'choice',
    choices: SORTERS,
    defaultText: 'auto',
    help: 'Whether the last merge leaves the most reliable half unsorted. auto prunes it where that loses nothing.',
  },
  {
    key: 'architecture',
    flag: '--architecture',
    label: 'Architecture',
    symbol: 'Architecture',
    type: 'choice',
    choices: ARCHITECTURES,
    defaultText: DEFAULT_ARCHITECTURE,
    help: [
      ...ARCHITECTURES.map((architecture) => `${architecture} ${architectureOf({ architecture }).summary}`),
      ...caveatsAmong(ARCHITECTURES).map(({ text }) => text),
    ].join(' '),
  },
  {
    key: 'sorterDepth',
    flag: '--sorter-depth',
    label: 'Sorter depth per cycle',
    symbol: 'Sorter depth',
    type: 'integer',
    min: 0,
    max: 36,
    scale: 'linear',
    defaultText: '0',
    help: `For ${architecturesWith('sorterDepth')}: compare-and-swap sets between sorter registers. 0 is one merge a cycle, as in the paper.`,
  },
  {
    key: 'code',
    flag: '--code',
    label: 'Code',
    symbol: 'Code',
    type: 'id',
    defaultText: 'auto',
    help: 'The code under test. auto takes the BCH code of length N - 1 with t = 2, else t = 1, else one parity check.',
  },
  {
    key: 'technology',
    flag: '--technology',
    label: 'Technology',
    symbol: 'Technology',
    type: 'id',
    defaultText: BUILTIN_TECHNOLOGY,
    help: `A cell library, or an FPGA: ${FPGA_IDS.join(', ')}.`,
  },
  {
    key: 'mapping',
    flag: '--mapping',
    label: 'Mapping',
    symbol: 'Mapping',
    type: 'choice',
    choices: MAPPINGS,
    defaultText: 'area',
    help: 'What technology mapping and buffering put first. It does not apply to an FPGA.',
  },
  {
    key: 'targetBler',
    flag: '--target-bler',
    label: 'Target BLER',
    symbol: 'BLER',
    type: 'real',
    min: 1e-9,
    max: 0.1,
    scale: 'log',
    defaultText: '1e-5',
    help: 'The block error rate at which the required SNR is read: 1e-9 to 0.1.',
  },
  {
    key: 'operatingSnrDb',
    flag: '--operating-snr',
    label: 'Operating SNR',
    symbol: 'SNR',
    type: 'real',
    min: -2,
    max: 16,
    scale: 'linear',
    defaultText: 'auto',
    help: "Eb/N0 in dB at which power is given. auto takes the paper's: 7.4 for its polar code, else 5.75.",
  },
  {
    key: 'clockGating',
    flag: '--clock-gating',
    label: 'Clock gating',
    symbol: 'Gating',
    type: 'choice',
    choices: CLOCK_GATINGS,
    defaultText: 'auto',
    help: 'auto stops the clock of idle registers, where the library has a clock gate. off clocks them all in every cycle. It does not apply to an FPGA.',
  },
];

export function parameterByKey(key: string): Parameter {
  const parameter = PARAMETERS.find((candidate) => candidate.key === key);
  if (parameter) return parameter;
  const known = PARAMETERS.map((candidate) => candidate.key).join(', ');
  throw new InputError(`${quote(key)} is not a parameter. The parameters are ${known}.`, key.slice(0, 64));
}

/** An InputError that ends by naming the nearest valid value. */
export function invalidValue(key: string, problem: string, nearest: number | string): InputError {
  return new InputError(`${problem} The nearest valid value is ${nearest}.`, key, nearest);
}

function parseNumeric(parameter: NumericParameter, value: unknown): number {
  const { key, symbol, min, max } = parameter;
  const given = parseNumber(value, key);
  let nearest = Math.min(max, Math.max(min, given));
  let kind = 'a number';
  if (parameter.powerOfTwo) {
    const below = 2 ** Math.floor(Math.log2(nearest));
    nearest = nearest - below < 2 * below - nearest ? below : 2 * below;
    kind = 'a power of two';
  } else if (parameter.type === 'integer') {
    nearest = Math.round(nearest);
    kind = 'a whole number';
  }
  if (nearest === given) return given;
  // Neither end of the rates is valid at any N; the default N's ends are a usable hint.
  if (key === 'rMin') nearest = given < min ? 1 / 128 : 127 / 128;
  throw invalidValue(key, `${symbol} must be ${kind} from ${min} to ${max}, not ${given}.`, nearest);
}

/** Checks one value by itself. A value refused here is valid in no design point. */
export function parseParameterValue(key: string, value: unknown): number | string | null {
  const parameter = parameterByKey(key);
  const text = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (key === 'operatingSnrDb' && (value === null || text === 'auto')) return null;
  switch (parameter.type) {
    case 'choice':
      if (parameter.choices.includes(text)) return text;
      throw new InputError(
        `${key} must be one of ${parameter.choices.join(', ')}, not ${quote(value)}.`,
        key,
      );
    case 'id':
      if (/^[a-z0-9][a-z0-9._-]{0,79}$/.test(text)) return text;
      throw new InputError(
        `${key} must be an id such as ${parameter.defaultText}, not ${quote(value)}.`,
        key,
      );
    default:
      return parseNumeric(parameter, value);
  }
}
