// What clock gating saves at the paper's size, against the same point built without it.
import type { Evaluation, PowerReport } from '#core/evaluation';
import { totalPowerMw, ungatedPowerMw } from '#core/power-notes';
import { dataFolder } from '#server/data-folder';
import type { Report } from './report';
import { evaluate } from './timed-evaluation';

const DESIGNS = [
  { name: 'Point B', flags: [], atMost: 0.333, quietAtMost: 0.25 },
  { name: 'Wired B', flags: ['--architecture', 'wired'], atMost: 0.7, quietAtMost: undefined },
];

export async function run(report: Report): Promise<void> {
  for (const { name, flags, atMost, quietAtMost } of DESIGNS) {
    const build = async (gating: string): Promise<Evaluation> =>
      (await evaluate([...flags, '--clock-gating', gating], dataFolder())).evaluation;
    const [gated, ungated] = [await build('auto'), await build('off')];
    const say = (what: string, value: number, unit: string, most?: number): void =>
      report({ name: `${name}: ${what}`, value, unit, atMost: most });
    const ratio = (key: keyof Evaluation['metrics']): number =>
      Number(gated.metrics[key]) / Number(ungated.metrics[key]);
    const power = gated.power as PowerReport;
    const quietMw = totalPowerMw(power.bySnr[power.bySnr.length - 1]);
    say('gated', Number(gated.metrics.powerMw), 'mW');
    say('built without gates', Number(ungated.metrics.powerMw), 'mW');
    say('with every gate held open', ungatedPowerMw(power, power.operating), 'mW');
    say('power', ratio('powerMw'), 'times that without gates', atMost);
    say('at 9 dB', quietMw / Number(gated.metrics.powerMw), 'times that at 5.75 dB', quietAtMost);
    say('area', ratio('areaMm2'), 'times that without gates', 1);
    say('clock', ratio('frequencyMhz'), 'times that without gates');
  }
}
