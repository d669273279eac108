import { fileURLToPath } from 'node:url';
import { appId } from '../electron/app-id.js';

// A deb must name a maintainer and a home page. Whoever publishes installers gives their own.
const maintainer = process.env.FORMWRIGHT_MAINTAINER || 'Formwright <formwright@example.org>';
const homepage = process.env.FORMWRIGHT_HOMEPAGE || 'https://example.org/formwright';

/** @type {import('electron-builder').Configuration} */
export default {
  appId,
  artifactName: '${productName}-${version}-${arch}.${ext}',
  directories: { output: 'release' },
  icon: fileURLToPath(new URL('../renderer/icon.svg', import.meta.url)),
  extraMetadata: { author: { name: 'Formwright' }, homepage, desktopName: 'formwright.desktop' },
  publish: null,

  files: ['dist/electron/**', 'dist/renderer/**', 'templates/sample/**'],
  extraResources: [{ from: 'dist/licenses', to: 'licenses', filter: ['electron.txt', 'renderer.txt'] }],
  // Every library is inside the bundles, so there is no node_modules to rebuild or to pack.
  beforeBuild: () => false,

  fileAssociations: [
    { ext: 'per', name: 'Genero form', description: 'Genero form', mimeType: 'text/x-genero-form' },
    // Formwright is not the main editor of these two. Only macOS has a way to say so.
    ...[
      { ext: '4gl', name: 'Genero program', mimeType: 'text/x-genero-program' },
      { ext: '4fd', name: 'Genero Studio form', mimeType: 'application/x-genero-studio-form' },
    ].map((kind) => ({ ...kind, description: kind.name, rank: 'Alternate' })),
  ],

  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
    // Flipping a fuse breaks the signature, and Apple silicon starts nothing without one.
    resetAdHocDarwinSignature: true,
  },

  win: { target: [{ target: 'nsis', arch: ['x64'] }] },
  // File associations need an installation for the whole machine.
  nsis: { perMachine: true, oneClick: false, allowToChangeInstallationDirectory: true },
  mac: {
    target: [{ target: 'dmg', arch: ['x64', 'arm64'] }],
    category: 'public.app-category.developer-tools',
  },
  linux: { target: ['AppImage', 'deb'], category: 'Development', maintainer, syncDesktopName: true },
};
