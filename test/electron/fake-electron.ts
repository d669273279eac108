// Stands in for the `electron` module, and throws where the real one's documentation forbids a call.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';

/** Fails on any member that the fake does not model, so that no call goes unchecked. */
export function strict(name, members) {
  return new Proxy(members, {
    get(target, key) {
      assert(
        typeof key === 'symbol' || key === 'then' || key in target,
        `${name}.${String(key)} is not modelled`,
      );
      return target[key];
    },
  });
}

/** Emits an event, and tells whether a listener cancelled it. */
export function emitCancellable(emitter, name, ...args) {
  let isCancelled = false;
  emitter.emit(name, { preventDefault: () => (isCancelled = true) }, ...args);
  return isCancelled;
}

const acceleratorPattern =
  /^((CommandOrControl|Ctrl|Alt|Shift)\+)*([A-Z0-9=,./-]|F\d\d?|Plus|Tab|Delete|Backspace|Enter|Escape|Space|Up|Down|Left|Right|Home|End|Page(Up|Down))$/;

function checkMenuItem({ role, click, accelerator, submenu = [] }) {
  assert(!(role && click), 'a role overrides click');
  assert(
    !/^(undo|redo|selectAll|reload|forceReload|editMenu|viewMenu)$/.test(role),
    `the role ${role} bypasses the page`,
  );
  if (accelerator) assert.match(accelerator, acceleratorPattern);
  submenu.forEach(checkMenuItem);
}

const oneScreen = [{ x: 0, y: 0, width: 1920, height: 1080 }];

function overlap(a, b) {
  const along = (start, size) =>
    Math.max(0, Math.min(a[start] + a[size], b[start] + b[size]) - Math.max(a[start], b[start]));
  return along('x', 'width') * along('y', 'height');
}

export function fakeElectron({ appPath, hasLock, isPackaged, platform, screens = oneScreen }) {
  const onlyOn = (system, what) => assert.equal(platform, system, `${what} exists only on ${system}`);
  /** What the application has done, and what the user will answer. */
  const seen = {
    isReady: false,
    hasQuit: false,
    windows: [],
    handlers: new Map(),
    dialogs: [],
    answers: [],
    recent: [],
  };
  const whenReady = (what) => assert(seen.isReady, `${what} is used before ready`);
  let becomeReady;
  const ready = new Promise((resolve) => (becomeReady = resolve));

  const app = Object.assign(new EventEmitter(), {
    whenReady: () => ready,
    getAppPath: () => appPath,
    isPackaged,
    setAppUserModelId(id) {
      onlyOn('win32', 'setAppUserModelId');
      seen.appId = id;
    },
    addRecentDocument: (path) => seen.recent.push(path),
    requestSingleInstanceLock(data) {
      seen.handedOver = structuredClone(data);
      return hasLock;
    },
    quit() {
      for (const window of seen.windows.filter((open) => !open.isDestroyed())) window.close();
      seen.hasQuit = seen.windows.every((window) => window.isDestroyed());
    },
    exit: (status) => assert.fail(`the application exited with ${status}`),
  });

  class BrowserWindow extends EventEmitter {
    destroyed = false;
    reloads = 0;
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: (handler) => (seen.windowOpenHandler = handler),
      send: (channel, message) => {
        assert(!this.destroyed, 'Object has been destroyed');
        seen.deliver(channel, structuredClone(message));
      },
    });

    constructor({ x, y, width, height, webPreferences: { preload, ...others } }) {
      super();
      whenReady('BrowserWindow');
      assert(isAbsolute(preload) && existsSync(preload), `there is no preload script at ${preload}`);
      assert.deepEqual(Object.keys(others), ['spellcheck'], 'the secure defaults must stay');
      this.bounds = { x, y, width, height };
      assert(Object.values(this.bounds).every(Number.isInteger), 'bounds must be integers');
      seen.preload = preload;
      seen.windows.push(this);
    }
    async loadURL(url) {
      assert(seen.protocolHandler && url.startsWith(`${seen.scheme.scheme}://`), `nothing handles ${url}`);
      assert(seen.checkPermission && seen.requestPermission, 'permissions are still granted by default');
      assert(seen.menu, 'the default menu is still there');
      this.url = url;
    }
    close() {
      if (!emitCancellable(this, 'close')) this.destroy();
    }
    destroy() {
      this.destroyed = true;
      app.emit('window-all-closed');
    }
    reload = () => this.reloads++;
    isDestroyed = () => this.destroyed;
    isMinimized = () => false;
    maximized = false;
    maximize = () => (this.maximized = true);
    isMaximized = () => this.maximized;
    getNormalBounds() {
      assert(!this.destroyed, 'Object has been destroyed');
      return this.bounds;
    }
    focus = () => (this.isFocused = true);
    setTitle = (title) => (this.title = title);
    setDocumentEdited = (isEdited) => (this.isEdited = isEdited);
    setRepresentedFilename = (path) => (this.representedFile = path);
  }

  const showDialog = async (window, options) => {
    assert(
      window instanceof BrowserWindow && seen.answers.length > 0,
      `unexpected dialog ${JSON.stringify(options)}`,
    );
    seen.dialogs.push(options);
    return seen.answers.shift();
  };

  const parts = {
    app,
    nativeTheme: { shouldUseDarkColors: false },
    screen: {
      getPrimaryDisplay() {
        whenReady('screen');
        return { workArea: screens[0] };
      },
      getDisplayMatching(bounds) {
        whenReady('screen');
        return { workArea: screens.toSorted((a, b) => overlap(b, bounds) - overlap(a, bounds))[0] };
      },
    },
    protocol: {
      registerSchemesAsPrivileged([scheme]) {
        assert(!seen.isReady && !seen.scheme, 'schemes are registered once, before ready');
        assert(scheme.privileges.standard && scheme.privileges.secure && !scheme.privileges.bypassCSP);
        seen.scheme = scheme;
      },
      handle(scheme, handler) {
        whenReady('protocol.handle');
        assert.equal(scheme, seen.scheme.scheme);
        seen.protocolHandler = handler;
      },
    },
    session: {
      get defaultSession() {
        whenReady('session');
        return {
          setPermissionCheckHandler: (handler) => (seen.checkPermission = handler),
          setPermissionRequestHandler: (handler) => (seen.requestPermission = handler),
        };
      },
    },
    ipcMain: {
      handle(channel, handler) {
        assert(!seen.handlers.has(channel), `a second handler for ${channel}`);
        seen.handlers.set(channel, handler);
      },
    },
    dialog: {
      showOpenDialog: showDialog,
      showSaveDialog: showDialog,
      showMessageBox: showDialog,
      showErrorBox: (title, content) => assert.fail(`${title}: ${content}`),
    },
    Menu: {
      buildFromTemplate(items) {
        items.forEach(checkMenuItem);
        return { items, popup: () => (seen.popup = items) };
      },
      setApplicationMenu({ items }) {
        assert(
          items.every(({ submenu, role }) => submenu || role?.endsWith('Menu')),
          'top-level items must be submenus',
        );
        seen.menu = items;
      },
    },
  };
  const guarded = Object.entries(parts).map(([name, part]) => [
    name,
    name === 'app' ? part : strict(name, part),
  ]);

  return {
    module: strict('electron', { ...Object.fromEntries(guarded), BrowserWindow }),
    app,
    seen,
    async becomeReady() {
      seen.isReady = true;
      becomeReady();
      await new Promise((resolve) => setImmediate(resolve));
    },
  };
}
