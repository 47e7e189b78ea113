import type { Metadata } from 'next';

export { TechnologiesPage as default } from './technologies-page';

export const metadata: Metadata = { title: 'Technologies' };
