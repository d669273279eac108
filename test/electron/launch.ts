import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { root } from '../../build/root.js';
import { fakeElectron, strict } from './fake-electron';

const nodeRequire = createRequire(import.meta.url);

function runCommonJs(path, globals) {
  const all = { exports: {}, ...globals };
  compileFunction(readFileSync(path, 'utf8'), Object.keys(all), { filename: path })(...Object.values(all));
}

/** Runs the built main script against the fake. The application is not ready yet. */
export function startMain(args, options = {}) {
  const { platform = 'linux', hasLock = true, env = {}, appPath = root, isPackaged = false } = options;
  const electron = fakeElectron({ appPath, hasLock, isPackaged, platform, screens: options.screens });
  const argv = ['electron', '--some-switch', ...(isPackaged ? [] : [appPath]), ...args];
  const own = { platform, env, defaultApp: !isPackaged, argv };
  runCommonJs(join(appPath, JSON.parse(readFileSync(join(appPath, 'package.json'), 'utf8')).main), {
    process: new Proxy(process, { get: (real, key) => own[key] ?? real[key] }),
    require(name) {
      assert(name === 'electron' || isBuiltin(name), `${name} is not bundled`);
      return name === 'electron' ? electron.module : nodeRequire(name);
    },
  });

  /** As IPC does it: values are cloned, and an error keeps only its message. */
  async function invoke(senderFrame, channel, ...values) {
    try {
      return structuredClone(
        await electron.seen.handlers.get(channel)({ senderFrame }, ...structuredClone(values)),
      );
    } catch (error) {
      throw new Error(error.message, { cause: error });
    }
  }
  return { ...electron, invoke };
}

/** Runs the built preload script as the sandbox would, in a frame at `url`, and returns what it exposes. */
export function loadPreload({ seen, invoke }, url = seen.windows[0].url) {
  const events = new EventEmitter();
  const exposed = {};
  seen.deliver = (channel, message) => events.emit(channel, { sender: 'ipcRenderer' }, message);
  const module = strict('electron', {
    contextBridge: { exposeInMainWorld: (name, api) => (exposed[name] = api) },
    ipcRenderer: { invoke: (...values) => invoke(url && { url }, ...values), on: events.on.bind(events) },
    webUtils: { getPathForFile: (file) => file.path ?? '' },
  });
  runCommonJs(seen.preload, {
    require(name) {
      assert.equal(name, 'electron', 'a sandboxed preload script has no other modules');
      return module;
    },
  });
  return exposed.formwrightHost;
}

/** The application, ready and with its page's host. */
export async function launch(args, options?) {
  const main = startMain(args, options);
  await main.becomeReady();
  assert(main.seen.windows[0]?.url, 'no page was loaded');
  return { ...main, window: main.seen.windows[0], host: loadPreload(main) };
}
