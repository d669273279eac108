import { notifyActions } from '../actions/action-table';
import { host } from '../host/host';
import { resume } from '../project/session';
import { sourceEditor } from '../source/editor';
import { startSourceHelp } from '../source/help/start-help';
import { hasUnsavedWork } from './close';
import { connectDesktop } from './connect-desktop';
import { acceptDroppedFiles } from './dropped-files';
import { refreshActiveDocument } from './environments';
import { forgetFieldTyping, watchFieldTyping } from './field-typing';
import { activeDocument, useWorkspace, watchWorkspace } from './workspace';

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

/** Schemas and includes are edited elsewhere, so they are looked at again when the user comes back. */
function followOtherFiles(): void {
  // A host that has stopped is reported when the user next asks for something.
  const refresh = (): void => void refreshActiveDocument().catch(() => undefined);
  window.addEventListener('focus', refresh);
  useWorkspace.subscribe((now, before) => {
    const isBack = now.active !== before.active && now.active && before.documents.includes(now.active);
    if (isBack || now.runCount !== before.runCount) refresh();
  });
}

/** Connects the workspace to the page and the host, and opens the first files. */
export async function startWorkspace(): Promise<void> {
  startSourceHelp();
  followDocuments();
  followOtherFiles();
  watchFieldTyping();
  acceptDroppedFiles();
  if (!host.desktop)
    window.addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());

  let startFolder = '/';
  try {
    const { files, folder } = await host.startup();
    startFolder = folder;
    await resume(files);
  } finally {
    useWorkspace.setState({ startFolder });
    if (host.desktop) connectDesktop(host.desktop);
  }
}
