import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['__tests__/**/*.test.js'],
    maxWorkers: '100%',
    // Many tests start the bundle as a process, several times.
    testTimeout: 60_000,
  },
});
