import { root } from './root.js';

/**
 * A bundle for Node with every library inside, so that the product needs no `node_modules`.
 * @param {string} entry
 * @param {string} outDir
 * @param {object} output
 * @returns {import('vite').InlineConfig}
 */
function nodeBundle(entry, outDir, output) {
  return {
    root,
    ssr: { noExternal: true, external: ['electron'] },
    build: { ssr: entry, outDir, target: 'node20', ssrEmitAssets: true, rolldownOptions: { output } },
  };
}

/** @type {Record<string, { sources: string[], configs: import('vite').InlineConfig[] }>} */
export const targets = {
  cli: {
    sources: ['core', 'host'],
    configs: [
      nodeBundle('host/cli/formwright.ts', 'dist/cli', {
        postBanner: (chunk) => (chunk.isEntry ? '#!/usr/bin/env node' : ''),
        chunkFileNames: '[name]-[hash].js',
      }),
    ],
  },
};
