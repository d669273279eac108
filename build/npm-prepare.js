// npm runs this before it packs, links, or installs from git, all of which need `dist/`.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { prepare } from './prepare.js';
import { root } from './root.js';

/**
 * For `npm install --global GIT-URL`, npm prepares a temporary clone with a second npm. That one inherits `--global`,
 * and puts a link to the clone where the first is about to unpack, so that the installation would vanish with it.
 */
function undoLinkToTemporaryClone() {
  const {
    npm_config_cache: cache,
    npm_config_global_prefix: prefix,
    _PACOTE_NO_PREPARE_: isSecond,
  } = process.env;
  if (isSecond || !cache || !prefix || !existsSync(cache)) return;
  const clone = realpathSync(root);
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/formwright');
  if (!clone.startsWith(realpathSync(cache)) || !existsSync(place) || realpathSync(place) !== clone) return;
  unlinkSync(place);
  mkdirSync(place);
}

// It also runs at the end of `npm ci`, whose callers build for themselves.
if (process.env.npm_command !== 'ci') {
  await prepare();
  undoLinkToTemporaryClone();
}
