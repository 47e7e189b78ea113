import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // The tests run real tools and servers, so the limits only catch hangs.
    testTimeout: 300_000,
    hookTimeout: 400_000,
    maxWorkers: 2,
  },
});
