/** @type {import('next').NextConfig} */
const config = {
  // Several builds or development servers can share one checkout.
  distDir: process.env.ORBGRAND_DIST_DIR || '.next',
  // `npm run typecheck` checks types. Next leaves a tsconfig that extends another as it is.
  typescript: { ignoreBuildErrors: true, tsconfigPath: 'app/tsconfig.json' },
  turbopack: { root: process.env.ORBGRAND_BUILD_ROOT || import.meta.dirname },
  serverExternalPackages: ['bullmq', 'ioredis'],
  images: { unoptimized: true },
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
};

export default config;
