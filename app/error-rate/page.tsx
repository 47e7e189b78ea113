import type { Metadata } from 'next';

export { ErrorRatePage as default } from './error-rate-page';

export const metadata: Metadata = { title: 'Error rate' };
