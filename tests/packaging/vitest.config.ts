import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/packaging/*.test.ts'], fileParallelism: false, testTimeout: 900_000 },
});
