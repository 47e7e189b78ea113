// What every target shares: the RTL's simulation and the error rate, which no technology changes.
import { activationStep } from '../steps/activation';
import { errorRateStep } from '../steps/error-rate';
import { patternsStep } from '../steps/patterns';
import { rtlCheckStep } from '../steps/rtl-check';
import type { StepList } from '../steps/runner';
import { simulatorStep } from '../steps/simulator';
import { stimulusStep } from '../steps/stimulus';
import type { ProductName } from '../steps/values';
import { vectorsStep } from '../steps/vectors';

export const DECODING_STEPS: StepList = [
  ...[patternsStep, stimulusStep, vectorsStep, simulatorStep, rtlCheckStep],
  ...[errorRateStep, activationStep],
];

export const DECODING_LANES: readonly (readonly ProductName[])[] = [
  ['rtlCheck'],
  ['errorRate', 'activation', 'vectors'],
];
