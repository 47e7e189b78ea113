import { estimatePower } from '../power/estimate';
import { defineStep } from './step';

export const powerStep = defineStep({
  product: 'power',
  inputs: ['area', 'library', 'timing', 'switching', 'pace', 'activation', 'operatingSnrDb'],
  sources: [import.meta.url],
  uncached: true,
  run: estimatePower,
});
