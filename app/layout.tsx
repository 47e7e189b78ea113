import type { Metadata } from 'next';
import { type ReactNode, Suspense } from 'react';
import { Loading } from './components/states';
import { Header } from './shell/header';
import { RESTORE_THEME_SCRIPT } from './shell/theme';
import './theme.css';
import './base.css';

export const metadata: Metadata = {
  title: { default: 'ORBGRAND Explorer', template: '%s · ORBGRAND Explorer' },
  description: 'Design-space exploration for the fixed-latency ORBGRAND decoder',
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{RESTORE_THEME_SCRIPT}</script>
      </head>
      <body>
        <Header />
        <main id="content">
          <Suspense fallback={<Loading />}>{children}</Suspense>
        </main>
      </body>
    </html>
  );
}
