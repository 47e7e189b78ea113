// Faults put into the generated RTL, which the flow must find and name.
import { describe, expect, it } from 'vitest';
import { parseDesignPoint } from '#core/design-point';
import { Random } from '#core/random';
import { firstMismatchOf, MUTATIONS, replacing } from '../../harness/mutants';
import { pointSteps } from '../../harness/point-steps';
import { testContext } from '../support/flow-context';

const context = testContext();
const POINT = parseDesignPoint({ n: 8, qMax: 12, qS: 3, rMin: 0.125, b: 4, code: 'bch-7-1' });

it.each<[string, string, string, string, string]>([
  [
    'a sorter that swaps equal keys',
    'orbgrand_compare_swap.sv',
    'exceeds = greater[0]',
    'exceeds = !less[0] || greater[0]',
    'rtl',
  ],
  [
    'a frame lost from the flags',
    'orbgrand_result_stage.sv',
    '{valid_i, found_d}',
    '{found_d, found_d}',
    'rtl',
  ],
  [
    'a fault in the body that only synthesis sees',
    'orbgrand_select.sv',
    'first_hit_i || second_hit_i',
    'second_hit_i',
    'netlist',
  ],
])('catches %s, and keeps the frame', async (_, file, from, to, source) => {
  expect(await firstMismatchOf(POINT, replacing(file, from, to), context)).toMatchObject({
    source,
    llr: expect.stringMatching(/^[0-9a-f]{8}$/),
  });
});

describe('a seeded mutant', () => {
  const pointOf = (architecture: string) =>
    parseDesignPoint({
      n: 16,
      qMax: 256,
      qS: ['programmable', 'wired'].includes(architecture) ? 64 : undefined,
      rMin: 0.5,
      b: 4,
      schedule: 'ilwo',
      sorter: 'full',
      architecture,
    });

  it.each(MUTATIONS)('with $kind is caught', async ({ architecture, make }) => {
    const point = pointOf(architecture);
    const { description, edit } = make(point, new Random(11));
    expect(await firstMismatchOf(point, edit, context), description).not.toBeNull();
  });

  it.each(['programmable', 'wired'])('differs from the %s original, which passes', async (architecture) => {
    expect(await firstMismatchOf(pointOf(architecture), (sources) => sources, context)).toBeNull();
  });
});

it.each([
  ["row_we = Rows'(we_i) << addr_i", "row_we = Rows'(1) << addr_i", 'row 0 is written while h_we_i is 0'],
  ["Rows'(we_i) << addr_i", "Rows'({2{we_i}}) << addr_i", 'a write to address 0 also reaches row 1'],
  [
    '.d_i  (row_i)',
    '.d_i (r == 5 ? {row_i[N-1:2], row_i[0], row_i[1]} : row_i)',
    'row 5 does not get bit 0 of h_row_i',
  ],
])('finds the fault in the mapped write path when %s becomes %s', async (from, to, fault) => {
  // Without gates, since the one before the rows would hide the first fault.
  const steps = await pointSteps({ ...POINT, clockGating: 'off' }, context, {
    edit: replacing('orbgrand_h_memory.sv', from, to),
  });
  expect((await steps.get('netlistCheck')).mismatches[0].fault).toBe(`In the mapped memory "h", ${fault}.`);
});

it.each([
  ['orbgrand_parity.sv', 'assign', 'assing', /^Yosys failed: orbgrand_parity.sv:\d+: ERROR: syntax error/],
  [
    'orbgrand_h_memory.sv',
    '(* orbgrand_block = "hMemory" *)',
    '',
    /The instance u_h\w* in orbgrand_decoder belongs to no block/,
  ],
  ['orbgrand_h_memory.sv', '"hMemory"', '"hMemroy"', /names the block "hMemroy". The blocks are .*hMemory/],
])('names the cause when in %s, %s becomes "%s"', async (file, from, to, cause) => {
  const steps = await pointSteps(POINT, context, { edit: replacing(file, from, to) });
  await expect(steps.get('netlist')).rejects.toThrow(cause);
});
