import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

/** The check that needs real forms from outside the repository, which `npm test` therefore leaves out. */
export default defineConfig(base, {
  testDir: '.',
  testMatch: 'preview-forms.ts',
  outputDir: '../../test-results/corpus',
  reporter: 'dot',
  timeout: 900_000,
  workers: 2,
});
