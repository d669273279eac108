import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import type { MenuEntry, MenuModel } from '../core/host/desktop';

type Item = MenuItemConstructorOptions;

const isMac = process.platform === 'darwin';

/** Undo, Redo and Select All have roles too, but those know nothing of Monaco's model. */
const clipboardItems: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];

/** Only macOS has this menu. Windows lists them on the task bar. */
const recentDocuments: Item = { role: 'recentDocuments', submenu: [{ role: 'clearRecentDocuments' }] };

function acceleratorOf(shortcut: string | undefined): string | undefined {
  // macOS binds whatever it shows, and a plain key would be taken from text fields.
  if (!shortcut || (isMac && !/Mod|Ctrl|F\d/.test(shortcut))) return undefined;
  return shortcut.replace('Mod', 'CommandOrControl').replace('Arrow', '').replace(/\+\+$/, '+Plus');
}

function itemOf({ id, label, shortcut, isEnabled, isChecked }: MenuEntry, run: (id: string) => void): Item {
  return {
    id,
    label: label.replaceAll('&', '&&'),
    type: isChecked === undefined ? 'normal' : 'checkbox',
    checked: isChecked === true,
    enabled: isEnabled,
    accelerator: acceleratorOf(shortcut),
    // The page handles the keys, and knows where the focus is.
    registerAccelerator: false,
    click(item) {
      // Electron has toggled the mark, but only the page knows whether it changes.
      item.checked = isChecked === true;
      run(id);
    },
  };
}

function submenuOf({ label, groups }: MenuModel, run: (id: string) => void): Item {
  const sections = groups.map((entries) => entries.map((entry) => itemOf(entry, run)));
  if (label === 'Edit') sections.splice(1, 0, clipboardItems);
  if (label === 'View') sections.push([{ role: 'togglefullscreen' }]);
  if (label === 'File') sections.push([isMac ? recentDocuments : { role: 'quit' }]);
  const submenu = sections.flatMap((items, index): Item[] =>
    index > 0 ? [{ type: 'separator' }, ...items] : items,
  );
  return { label: isMac ? label : `&${label}`, submenu };
}

/** Replaces the menu bar, and with it the default one, whose Reload would drop unsaved work. */
export function setMenus(menus: readonly MenuModel[], run: (id: string) => void): void {
  const own = menus.map((menu) => submenuOf(menu, run));
  Menu.setApplicationMenu(
    Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own),
  );
}

/** A page may not paste by itself, so text gets a native context menu. */
export function offerClipboardMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, editFlags, selectionText }) => {
    // In the source, the lines under the pointer are not what takes the text.
    const takesText = isEditable || editFlags.canPaste;
    if (takesText || selectionText)
      Menu.buildFromTemplate(takesText ? clipboardItems : [{ role: 'copy' }]).popup({ window });
  });
}
