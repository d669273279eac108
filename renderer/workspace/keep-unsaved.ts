import { messageOf } from '../../core/host/failure';
import type { DocumentState } from '../document/document-state';
import type { OpenDocument } from '../document/open-document';
import { host, windowId } from '../host/host';
import { notify } from '../ui/notices';
import { activeDocument, changedDocuments, watchWorkspace } from './workspace';

/** A crash loses at most the typing of this many milliseconds. */
const delay = 500;

/** What the host holds for each changed document. */
const kept = new Map<OpenDocument, { id: string; state: DocumentState }>();
let lastCall: Promise<void> = Promise.resolve();
let timer: number | undefined;
let hasWarned = false;

/** In order, so that a late copy cannot outlive the save that made it needless. */
function send(call: () => Promise<void>): void {
  lastCall = lastCall.then(call).then(
    () => void (hasWarned = false),
    (error: unknown) => {
      const message = `Unsaved text would not survive a crash. ${messageOf(error)}`;
      if (!hasWarned) notify({ severity: 'warning', message });
      hasWarned = true;
    },
  );
}

function isKept(document: OpenDocument): boolean {
  const [last, { path, text, file }] = [kept.get(document)?.state, document.state];
  return last?.text === text && last.path === path && last.file === file;
}

function dropAllBut(documents: readonly OpenDocument[]): void {
  for (const [document, { id }] of kept) {
    if (documents.includes(document)) continue;
    kept.delete(document);
    send(() => host.dropUnsaved(windowId, id));
  }
}

/** Resolves when the host has every changed text, or has failed to take it. */
export function keepUnsavedNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  for (const document of changedDocuments().filter((changed) => !isKept(changed))) {
    const { state } = document;
    const { path, text, file } = state;
    const id = kept.get(document)?.id ?? crypto.randomUUID();
    const original = file && { path: file.path, bytes: file.bytes, encoding: file.encoding };
    kept.set(document, { id, state });
    send(() => host.keepUnsaved(windowId, { id, path, text, original }));
  }
  return lastCall;
}

/** For a window that closes after the user has given up its changes. */
export function dropUnsaved(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  dropAllBut([]);
  return lastCall;
}

/** Gives the host a copy of each unsaved text, for as long as it is unsaved. */
export function keepUnsavedTexts(): void {
  watchWorkspace(() => {
    const changed = changedDocuments();
    dropAllBut(changed);
    if (!changed.every(isKept)) timer ??= window.setTimeout(() => void keepUnsavedNow(), delay);
  });
  window.addEventListener('beforeunload', () => {
    // Keys of the last frame have not started the timer yet.
    activeDocument()?.catchUp();
    if (timer !== undefined) void keepUnsavedNow();
  });
}

/** Makes a recovered copy that of a document, to be updated and dropped with it. */
export function adoptUnsaved(document: OpenDocument, id: string): void {
  kept.set(document, { id, state: document.state });
}
