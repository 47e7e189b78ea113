import type { ScheduleName } from '../parameters';
import { type DecoderSpec, RUN_DEFAULTS } from './run-spec';

const SCHEDULE_LABELS: Readonly<Record<ScheduleName, string>> = {
  'la-ilwo': 'LA-iLWO',
  ilwo: 'iLWO',
  lwo: 'LWO',
  'la-lwo': 'LA-LWO',
  hamming: 'Hamming order',
};

/** A curve's name in a legend, such as `LA-iLWO, Q_LUT = 512, Q_max = 2^13`. It leaves out the code. */
export function runLabel(spec: DecoderSpec): string {
  const exponent = Math.log2(spec.qMax);
  const qMax = `Q_max = ${exponent >= 10 && Number.isInteger(exponent) ? `2^${exponent}` : spec.qMax}`;
  switch (spec.decoder) {
    case 'orbgrand':
      return [
        SCHEDULE_LABELS[spec.schedule],
        spec.qLut > 0 && `Q_LUT = ${spec.qLut}`,
        spec.qLut > 0 &&
          spec.trainingSnrDb !== RUN_DEFAULTS.trainingSnrDb &&
          `trained at ${spec.trainingSnrDb} dB`,
        qMax,
        spec.b !== null && `B = ${spec.b}`,
        spec.n !== null && `N = ${spec.n}`,
        spec.sorter !== 'auto' && `${spec.sorter} sorter`,
      ]
        .filter(Boolean)
        .join(', ');
    case 'grandab':
    case 'sgrand':
      return `${spec.decoder.toUpperCase()}, ${qMax}`;
    case 'lgrand':
      return `LGRAND, LW_max = ${spec.lwMax}, HW_max = ${spec.hwMax}, δ = ${spec.delta}`;
    case 'chase':
      return `Chase-${spec.testPatterns}`;
    case 'scl':
      return `SCL-${spec.listSize}`;
  }
}
