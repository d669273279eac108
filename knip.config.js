/** @type {import('knip').KnipConfig} */
export default {
  entry: [
    'host/cli/{formwright,check-thread}.ts',
    'host/services/check-worker.ts',
    'electron/{main,preload}.ts',
    'renderer/main.ts',
    'build/electron-builder.js',
    'test/**/*.{test,spec,config,shared}.ts',
    'test/browser/exposed/page.ts',
    'test/bench/floors/*.ts',
    // Started by name, through build/run-script.js or a configuration of their own.
    'test/*/main.ts',
    'test/corpus/{check-forms,preview-forms}.ts',
    'test/help/field-alarms.ts',
    'test/import/compare-exports.ts',
  ],
  project: ['{build,core,electron,host,renderer,test}/**/*.{ts,tsx,js,css}'],
  compilers: {
    css: (text) => [...text.matchAll(/(?<=@)import '[^']+';/g)].join('\n'),
  },
};
