const forbid = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to });

module.exports = {
  forbidden: [
    forbid('core-stands-alone', '^core/', { path: '^(renderer|host|electron)/' }),
    forbid('renderer-imports-only-core', '^renderer/', { path: '^(host|electron)/' }),
    forbid('host-imports-only-core', '^host/', { path: '^(renderer|electron)/' }),
    forbid('electron-leaves-the-renderer', '^electron/', { path: '^renderer/' }),
    forbid('no-node-in-the-page', '^(core|renderer)/', { dependencyTypes: ['core'] }),
    forbid('no-tests-in-the-product', '^(core|renderer|host|electron)/', { path: '^test/' }),
    forbid('no-cycles', '^(core|renderer|host|electron)/', {
      circular: true,
      viaOnly: { dependencyTypesNot: ['type-only'] },
    }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
