import type { Metadata } from 'next';

export { CodesPage as default } from './codes-page';

export const metadata: Metadata = { title: 'Codes' };
