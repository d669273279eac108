import { defineConfig } from 'vitest/config';

export default defineConfig({
  cacheDir: '.cache/vite',
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 60_000,
    // The built-in image map reads a stylesheet as text, and Vitest blanks stylesheets by default.
    css: { include: [/\?raw$/] },
  },
});
