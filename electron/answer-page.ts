import { ipcMain } from 'electron';
import * as z from 'zod/mini';
import { answerFrom, checked, serviceTable } from '../host/services/answer-calls';
import type { DiskServices } from '../host/services/disk-services';
import { isOwnUrl } from './app-scheme';
import { callChannel } from './channels';
import { choosePaths } from './choose-paths';
import type { MainWindow } from './main-window';
import { setMenus } from './menus';

const text = z.string();
const pathQuestion = z.object({
  purpose: z.enum(['open', 'save', 'folder']),
  title: text,
  folder: text,
  name: z.optional(text),
  showsAllFiles: z.optional(z.boolean()),
});
const menuEntry = z.object({
  id: text,
  label: text,
  shortcut: z.optional(text),
  isEnabled: z.boolean(),
  isChecked: z.optional(z.boolean()),
});
const menuModel = z.object({ label: text, groups: z.array(z.array(menuEntry)) });
const windowState = z.object({ title: text, path: z.optional(text), hasUnsavedWork: z.boolean() });

/** Serves `Host` to the window's own page, and to no other frame. */
export function answerPage(main: MainWindow, services: DiskServices): void {
  const answer = answerFrom({
    ...serviceTable(services),
    choosePaths: checked(z.tuple([pathQuestion]), (question) => choosePaths(main.window, question)),
    setMenus: checked(z.tuple([z.array(menuModel)]), (menus) =>
      setMenus(menus, (id) => main.send({ type: 'action', id })),
    ),
    setWindowState: checked(z.tuple([windowState]), (state) => main.setState(state)),
    answerClose: checked(z.tuple([z.boolean()]), (mayClose) => main.answerClose(mayClose)),
    listen: () => main.pageListens(),
  });
  ipcMain.handle(callChannel, ({ senderFrame }, name: unknown, args: unknown) => {
    if (!isOwnUrl(senderFrame?.url)) throw new Error('Only the page of Formwright may call its host.');
    return answer(name, args);
  });
}
