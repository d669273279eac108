import { join } from 'node:path';
import { root } from './root.js';

/**
 * A bundle for Node with every library inside, so that the product needs no `node_modules`.
 * @param {string | string[]} input
 * @param {string} outDir
 * @param {object} output
 * @returns {import('vite').InlineConfig}
 */
function nodeBundle(input, outDir, output) {
  return {
    root,
    ssr: { noExternal: true, external: ['electron'] },
    build: { ssr: true, outDir, target: 'node20', ssrEmitAssets: true, rolldownOptions: { input, output } },
  };
}

/**
 * One CommonJS file that shares no chunk.
 * @param {string} entry
 * @param {string} outDir
 */
function singleFile(entry, outDir) {
  return nodeBundle(entry, outDir, { format: 'cjs', entryFileNames: '[name].cjs', codeSplitting: false });
}

/**
 * The window's largest script is imported late, so that other work can go on while it loads. Its loading starts early.
 * @type {import('vite').Plugin}
 */
const preloadWindow = {
  name: 'preload-window',
  transformIndexHtml: (_, { bundle = {} }) =>
    Object.values(bundle)
      .filter(({ type, name }) => type === 'chunk' && name === 'show-window')
      .map(({ fileName }) => ({
        tag: 'link',
        attrs: { rel: 'modulepreload', crossorigin: true, href: `./${fileName}` },
        injectTo: 'head',
      })),
};

const checkWorker = 'host/services/check-worker.ts';

/** @type {Record<string, { sources: string[], configs: import('vite').InlineConfig[] }>} */
export const targets = {
  cli: {
    sources: ['core', 'host'],
    configs: [
      nodeBundle(['host/cli/formwright.ts', 'host/cli/check-thread.ts'], 'dist/cli', {
        postBanner: (chunk) => (chunk.name === 'formwright' ? '#!/usr/bin/env node' : ''),
        chunkFileNames: '[name]-[hash].js',
      }),
      singleFile(checkWorker, 'dist/cli'),
    ],
  },
  renderer: {
    sources: ['core', 'renderer'],
    configs: [
      {
        root: join(root, 'renderer'),
        // Relative addresses serve both the token path of the loopback shell and Electron's own scheme.
        base: './',
        plugins: [preloadWindow],
        worker: { format: 'es' },
        build: {
          outDir: join(root, 'dist/renderer'),
          target: 'es2023',
          chunkSizeWarningLimit: 6000,
          reportCompressedSize: false,
          // React libraries carry "use client", which means nothing without a server.
          rolldownOptions: {
            onLog: (level, log, print) => log.code === 'MODULE_LEVEL_DIRECTIVE' || print(level, log),
          },
        },
      },
    ],
  },
  electron: {
    sources: ['core', 'host', 'electron'],
    // A sandboxed preload script must be one CommonJS file.
    configs: ['electron/main.ts', 'electron/preload.ts', checkWorker].map((entry) =>
      singleFile(entry, 'dist/electron'),
    ),
  },
};
