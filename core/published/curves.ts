// The paper's two error-rate figures (credited in paper.ts), with the values that its plots are drawn from.
import type { ScheduleName } from '../parameters';
import type { PaperCode } from './paper';

export interface PublishedPoint {
  /** Eb/N0. */
  snrDb: number;
  bler: number;
  /** Counts the hard decision as the first query. Null for a decoder that makes no queries. */
  averageQueries: number | null;
}

/** What the paper's legend says of a decoder. */
export interface PublishedDecoder {
  decoder: 'orbgrand' | 'sgrand' | 'lgrand' | 'chase' | 'scl';
  schedule?: ScheduleName;
  qMax?: number;
  qLut?: number;
  lwMax?: number;
  hwMax?: number;
  delta?: number;
}

export interface PublishedCurve {
  /** Safe in a URL. */
  id: string;
  label: string;
  code: PaperCode;
  settings: PublishedDecoder;
  points: readonly PublishedPoint[];
}

export interface PublishedFigure {
  code: PaperCode;
  title: string;
  curves: readonly PublishedCurve[];
}

/** Some curves stop one short of the end. */
const SNRS_DB = [1, 2, 3, 4, 5, 6, 7, 7.5];

function points(bler: readonly number[], averageQueries: readonly number[] = []): PublishedPoint[] {
  return bler.map((value, i) => ({
    snrDb: SNRS_DB[i],
    bler: value,
    averageQueries: averageQueries[i] ?? null,
  }));
}

function figure(
  code: PaperCode,
  title: string,
  curves: readonly Omit<PublishedCurve, 'code'>[],
): PublishedFigure {
  return { code, title, curves: curves.map((curve) => ({ ...curve, code })) };
}

export const PAPER_FIGURES: readonly PublishedFigure[] = [
  figure('bch-127-113', 'BCH(127,113)', [
    {
      id: 'bch-lwo-13',
      label: 'LWO, Q_max = 2^13',
      settings: { decoder: 'orbgrand', schedule: 'lwo', qMax: 2 ** 13 },
      points: points(
        [0.978, 0.771, 0.39, 0.085, 0.0061252, 2.38016e-4, 4.87782e-6, 6.34242e-7],
        [6313.11, 5354.64, 2935.77, 836.174, 75.8634, 6.86739, 1.458836, 1.160988],
      ),
    },
    {
      id: 'bch-ilwo-13',
      label: 'iLWO, Q_max = 2^13',
      settings: { decoder: 'orbgrand', schedule: 'ilwo', qMax: 2 ** 13 },
      points: points(
        [0.977, 0.79, 0.412, 0.097, 0.00544188, 9.06201e-5, 1.34482e-6, 8.40837e-8],
        [6334.9, 5430.81, 3014.29, 931.253, 71.5359, 5.47778, 1.405464, 1.161221],
      ),
    },
    {
      id: 'bch-la-ilwo-13',
      label: 'LA-iLWO, Q_max = 2^13',
      settings: { decoder: 'orbgrand', schedule: 'la-ilwo', qMax: 2 ** 13, qLut: 512 },
      points: points(
        [0.978, 0.795, 0.413, 0.096, 0.00489764, 7.48037e-5, 7.04311e-7, 3.22412e-8],
        [6105.93, 5253.54, 2932.42, 908.76, 65.578, 4.81502, 1.361959, 1.132818],
      ),
    },
    {
      id: 'bch-sgrand-14',
      label: 'SGRAND, Q_max = 2^14',
      settings: { decoder: 'sgrand', qMax: 2 ** 14 },
      points: points(
        [0.975, 0.8441, 0.3251, 0.0613, 0.0026197, 3.4066e-5, 2.4503e-7],
        [16000, 12111, 5021, 856, 58, 4.02, 1.11],
      ),
    },
    {
      id: 'bch-lgrand',
      label: 'LGRAND, LW ≤ 64, HW ≤ 6, δ = 15',
      settings: { decoder: 'lgrand', lwMax: 64, hwMax: 6, delta: 15 },
      points: points(
        [1, 0.848, 0.388, 0.051, 0.0031, 7.4211e-5, 9.0863e-7, 8.8211e-8],
        [38000, 30800, 17000, 3400, 375, 28.6, 3.8654, 1.9433],
      ),
    },
    {
      id: 'bch-chase-32',
      label: 'Chase-32',
      settings: { decoder: 'chase' },
      points: points([0.974, 0.77, 0.384, 0.087, 0.00320431, 6.94443e-5, 2.9263e-7]),
    },
  ]),
  figure('polar-128-105', 'PC(128,105)+CRC(11)', [
    {
      id: 'polar-lwo-13',
      label: 'LWO, Q_max = 2^13',
      settings: { decoder: 'orbgrand', schedule: 'lwo', qMax: 2 ** 13 },
      points: points(
        [0.984, 0.862, 0.514, 0.144, 0.0106963, 4.35908e-4, 1.06844e-5, 1.49232e-6],
        [8102.63, 7308.87, 4878.02, 1649.33, 215.879, 17.0816, 2.10838, 1.34043],
      ),
    },
    {
      id: 'polar-ilwo-13',
      label: 'iLWO, Q_max = 2^13',
      settings: { decoder: 'orbgrand', schedule: 'ilwo', qMax: 2 ** 13 },
      points: points(
        [0.988, 0.865, 0.537, 0.161, 0.011157, 2.1153e-4, 1.167e-6, 5.306e-8],
        [8116.08, 7359.05, 5097.26, 1782.39, 236.041, 14.4367, 1.88744, 1.263],
      ),
    },
    {
      id: 'polar-la-ilwo-13',
      label: 'LA-iLWO, Q_max = 2^13',
      settings: { decoder: 'orbgrand', schedule: 'la-ilwo', qMax: 2 ** 13, qLut: 512 },
      points: points(
        [0.988, 0.87, 0.544, 0.164, 0.0117316, 1.92709e-4, 1.14125e-6, 5.1586e-8],
        [7692.09, 6990.72, 4876.89, 1711.27, 227.467, 12.9051, 1.77321, 1.191],
      ),
    },
    {
      id: 'polar-lwo-17',
      label: 'LWO, Q_max = 2^17',
      settings: { decoder: 'orbgrand', schedule: 'lwo', qMax: 2 ** 17 },
      points: points(
        [0.962, 0.777, 0.378, 0.0861326, 0.00476054, 1.05172e-4, 7.46962e-7, 5e-8],
        [126180, 103475, 52848, 12451.6, 861.643, 33.4168, 2.31221, 1.68211],
      ),
    },
    {
      id: 'polar-ilwo-17',
      label: 'iLWO, Q_max = 2^17',
      settings: { decoder: 'orbgrand', schedule: 'ilwo', qMax: 2 ** 17 },
      points: points(
        [0.962, 0.777, 0.378, 0.0861326, 0.00476054, 1.02933e-4, 6.86494e-7, 4.6214e-8],
        [126337, 104044, 53526, 12877.1, 879.307, 27.2416, 1.96216, 1.358],
      ),
    },
    {
      id: 'polar-la-ilwo-17',
      label: 'LA-iLWO, Q_max = 2^17',
      settings: { decoder: 'orbgrand', schedule: 'la-ilwo', qMax: 2 ** 17, qLut: 512 },
      points: points(
        [0.962, 0.777, 0.378, 0.0861326, 0.00476054, 1.05096e-4, 6.51953e-7, 4.52708e-8],
        [125930, 103725, 53390.7, 12845.5, 872.046, 25.9411, 1.84828, 1.292],
      ),
    },
    {
      id: 'polar-sgrand-23',
      label: 'SGRAND, Q_max = 2^23',
      settings: { decoder: 'sgrand', qMax: 2 ** 23 },
      points: points(
        [0.961, 0.454, 0.0713, 0.0039, 1.3e-4, 2.9877e-6, 9.5065e-8],
        [8088608, 3305221, 510218, 29840, 482, 9.72, 1.69],
      ),
    },
    {
      id: 'polar-scl-8',
      label: 'SCL-8',
      settings: { decoder: 'scl' },
      points: points([0.97, 0.79, 0.432, 0.0814996, 0.00412167, 4.28089e-5, 1.17285e-7]),
    },
  ]),
];

export const PUBLISHED_CURVES: readonly PublishedCurve[] = PAPER_FIGURES.flatMap(({ curves }) => curves);

/** An independent reference, which is not the paper's. */
export const MAXIMUM_LIKELIHOOD = {
  id: 'bch-ml',
  label: 'Maximum likelihood',
  code: 'bch-127-113',
  credit: 'S. Scholl and M. Helmling, Kaiserslautern database of channel codes',
  errorsPerPoint: 50,
  points: [
    { snrDb: 4, bler: 4.76e-2, averageQueries: null },
    { snrDb: 5, bler: 2.19e-3, averageQueries: null },
    { snrDb: 6, bler: 3.6e-5, averageQueries: null },
  ],
} as const;
