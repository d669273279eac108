import { defineConfig } from 'vitest/config';

/** The checks that need files from outside the repository, which `npm test` therefore leaves out. */
export default defineConfig({
  cacheDir: '.cache/vite',
  test: { include: ['test/runtime/*.shared.ts'], testTimeout: 60_000 },
});
