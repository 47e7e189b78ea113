// Whole evaluations for the FPGAs at N = 128, each from an empty cache.

import { localContext } from '#cli/local-context';
import { generateRtl } from '#flow/rtl/generate';
import { loadSchedule } from '#flow/schedule';
import { flatResources, MOST_LUT_ERROR } from '../harness/validation/check-fpga';
import type { Report } from './report';
import { cold } from './timed-evaluation';

/** BCH(127,113), with just the 14 rows of H that it needs. */
const SERIAL = '--architecture serial --q-max 2048 --b 5 --r-min 114/128 --technology ice40-hx8k';

async function serialOnIce40(report: Report): Promise<void> {
  const { seconds, evaluation } = await cold(SERIAL.split(' '));
  const { lutCount, flipFlopCount, blockRamCount, frequencyMhz } = evaluation.metrics;
  const say = (what: string, value: number | null, unit: string, target = {}): void =>
    report({ name: `serial on the HX8K: ${what}`, value: Number(value), unit, ...target });
  say('from an empty cache', seconds, 's', { atMost: 120 });
  say('clock', frequencyMhz, 'MHz', { atLeast: 60 });
  say('logic', lutCount, 'LUTs', { atMost: 7680 });
  say('registers', flipFlopCount, 'flip-flops');
  say('memories', blockRamCount, 'block RAMs', { atMost: 32 });

  const context = { ...localContext(), log: (): void => {} };
  const { point } = evaluation;
  const { sources } = generateRtl(point, await loadSchedule(point, context));
  const flat = await flatResources(sources, 'ice40-hx8k', context);
  say('LUTs', Number(lutCount) / flat.lutCount, 'times flat mapping', { atMost: 1 + MOST_LUT_ERROR });
}

export async function run(report: Report): Promise<void> {
  await serialOnIce40(report);
  for (const architecture of ['time-shared', 'wired']) {
    for (const technology of ['xilinx-7', 'ecp5']) {
      const { seconds, evaluation } = await cold([
        '--architecture',
        architecture,
        '--technology',
        technology,
      ]);
      const name = `Point B as ${architecture} on ${technology}`;
      report({ name, value: seconds, unit: 's', atMost: 180 });
      report({ name, value: Number(evaluation.metrics.lutCount) / 1000, unit: 'thousand LUTs' });
    }
  }
}
