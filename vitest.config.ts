import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vite',
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
});
