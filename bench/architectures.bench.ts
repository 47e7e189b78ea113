// The decoders with a search engine against `wired`, all at point B's sizes.
import type { MetricKey } from '#core/metrics';
import { dataFolder } from '#server/data-folder';
import type { Report } from './report';
import { cold, evaluate } from './timed-evaluation';

const DESIGNS = [
  { architecture: 'time-shared', qS: 8, mostArea: 1 / 2, leastThroughput: 1 / 4 },
  { architecture: 'serial', qS: 1, mostArea: 1 / 8, leastThroughput: undefined },
];

export async function run(report: Report): Promise<void> {
  const wired = (await evaluate(['--architecture', 'wired'], dataFolder())).evaluation.metrics;
  for (const { architecture, qS, mostArea, leastThroughput } of DESIGNS) {
    const { seconds, evaluation } = await cold(['--architecture', architecture, '--q-s', String(qS)]);
    const figure = (key: MetricKey): number => Number(evaluation.metrics[key]);
    const say = (what: string, value: number, unit: string, target = {}): void =>
      report({ name: `${architecture}, Q_S = ${qS}: ${what}`, value, unit, ...target });
    say('from an empty cache', seconds, 's', { atMost: 45 });
    say('area', figure('areaMm2') / Number(wired.areaMm2), 'times wired', { atMost: mostArea });
    say('average throughput', figure('averageThroughputGbps') / Number(wired.throughputGbps), 'times wired', {
      atLeast: leastThroughput,
    });
    say('required SNR', figure('requiredSnrDb') - Number(wired.requiredSnrDb), 'dB over wired', {
      atMost: 0.05,
    });
  }
}
