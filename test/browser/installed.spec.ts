import { readdirSync } from 'node:fs';
import { runNpm } from '../../build/run.js';
import { startShell } from '../host/command-line';
import { expect, test } from './fixture';
import { formWith } from './forms';
import { trySample } from './try-sample';

test('installed from its tarball, formwright checks a form, opens the designer and runs a preview', async ({
  designer,
  page,
}) => {
  const { folder } = designer;
  designer.write({ 'package.json': '{}', 'a.per': formWith() });
  const stdio = ['ignore', 'ignore', 'inherit'];
  const npm = (args, cwd) => expect(runNpm(['--loglevel=error', ...args], { stdio, ...cwd })).toBe(true);
  npm(['pack', '--pack-destination', folder]);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  npm(['install', '--offline', '--no-audit', `./${tarball}`], { cwd: folder });
  npm(['exec', '--offline', '--no', '--', 'formwright', 'check', 'a.per'], { cwd: folder });

  const installation = `${folder}/node_modules/formwright`;
  expect(readdirSync(installation).sort()).toEqual([
    'README.md',
    'dist',
    'docs',
    'package.json',
    'templates',
  ]);
  const env = { FORMWRIGHT_HOME: `${folder}/.home` };
  designer.shell = await startShell(folder, [], env, `${installation}/dist/cli/formwright.js`);
  await page.goto(designer.shell.url);
  await trySample(page);
});
