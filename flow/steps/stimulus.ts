import { buildStimulus } from '../simulation/stimulus';
import { defineStep } from './step';

/** The frames of the RTL's simulation. No condition enters into them, so points that differ only there share it. */
export const stimulusStep = defineStep({
  product: 'stimulus',
  inputs: ['hardware', 'patterns', 'design', 'pace', 'code'],
  sources: [import.meta.url],
  uncached: true,
  run: ({ hardware, patterns, design: { pruned }, code }) =>
    buildStimulus({ point: hardware, patterns, pruned }, code),
});
