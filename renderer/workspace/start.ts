import { notifyActions } from '../actions/action-table';
import { host } from '../host/host';
import { followProjectFiles } from '../project/file-list';
import { resume } from '../project/session';
import { surveyProject } from '../project/survey';
import { sourceEditor } from '../source/editor';
import { startSourceHelp } from '../source/help/start-help';
import { attempt } from '../ui/notices';
import { hasUnsavedWork } from './close';
import { connectDesktop } from './connect-desktop';
import { acceptDroppedFiles } from './dropped-files';
import { refreshActiveDocument } from './environments';
import { forgetFieldTyping, watchFieldTyping } from './field-typing';
import { followDisk, onDiskChange } from './follow-disk';
import { keepUnsavedTexts } from './keep-unsaved';
import type { Beginning } from './read-ahead';
import { recoverUnsavedTexts } from './recover';
import { activeDocument, useWorkspace, watchWorkspace } from './workspace';

/** In milliseconds: long enough for a run to get under way. */
const afterRunStarts = 150;

function followDocuments(): void {
  let lastText: string | undefined;
  watchWorkspace(() => {
    const active = activeDocument();
    if (active?.state.text !== lastText) forgetFieldTyping();
    lastText = active?.state.text;
    sourceEditor().show(active);
    const title = active ? `${active.state.isDirty ? '● ' : ''}${active.name} – Formwright` : 'Formwright';
    if (document.title !== title) document.title = title;
    notifyActions();
  });
}

/** Schemas and includes are edited elsewhere, so they are looked at again when they change and when the user comes back. */
function followOtherFiles(): void {
  // A host that has stopped is reported when the user next asks for something.
  const refresh = (): void => void refreshActiveDocument().catch(() => undefined);
  window.addEventListener('focus', refresh);
  onDiskChange(refresh);
  useWorkspace.subscribe((now, before) => {
    const isBack = now.active !== before.active && now.active && before.documents.includes(now.active);
    if (isBack) refresh();
    // The run comes first. It follows a change that the watcher missed, as it follows any other.
    if (now.runCount !== before.runCount) setTimeout(refresh, afterRunStarts);
  });
}

/** Connects the workspace to the page and the host, and opens the first files. */
export async function startWorkspace(beginning: Promise<Beginning>): Promise<void> {
  startSourceHelp();
  followDocuments();
  followOtherFiles();
  watchFieldTyping();
  acceptDroppedFiles();
  keepUnsavedTexts();
  if (!host.desktop)
    window.addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());

  let startFolder = '/';
  try {
    startFolder = (await beginning).folder;
    await resume(await beginning);
  } finally {
    useWorkspace.setState({ startFolder });
    if (host.desktop) connectDesktop(host.desktop);
    attempt(followDisk);
    attempt(recoverUnsavedTexts);
    followProjectFiles();
    surveyProject();
  }
}
