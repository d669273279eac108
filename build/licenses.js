import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const packageFolder = /^[^\0]*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;
const noticeName = /^(licen[cs]e|copying|notice|thirdpartynotices)/i;

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license, homepage } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => noticeName.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (!license && texts.length === 0) throw new Error(`${name} names no licence, so it cannot be bundled.`);
  const heading = [`${name} ${version}`, license, homepage].filter(Boolean).join('\n');
  return [heading, ...texts].join('\n\n');
}

/** Gathers the packages that go into a bundle. Vite's own list leaves out workers and the fonts of stylesheets. */
export class Licenses {
  /** @type {Set<string>} */
  #folders = new Set();

  /** @returns {import('vite').Plugin} */
  plugin() {
    let root = '';
    return {
      name: 'licenses',
      configResolved: (config) => void (root = config.root),
      generateBundle: (_options, bundle) => {
        for (const file of Object.values(bundle)) {
          for (const source of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
            const [folder] = packageFolder.exec(resolve(root, source)) ?? [];
            if (folder) this.#folders.add(folder);
          }
        }
      },
    };
  }

  /** @param {string} path */
  write(path) {
    const notices = [...new Set([...this.#folders].map(noticeOf))].sort();
    const introduction = 'This part of Formwright contains the following software, under these terms.';
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${[introduction, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
  }
}
