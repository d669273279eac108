import { basename, dirname } from 'pathe';
import { isFailure } from '../../core/host/failure';
import type { Recovered } from '../../core/host/recovery';
import { OpenDocument } from '../document/open-document';
import { host, windowId } from '../host/host';
import { notify } from '../ui/notices';
import { loadEnvironment } from './environments';
import { adoptUnsaved } from './keep-unsaved';
import { newDocument } from './open';
import { compareWithDisk } from './outside-changes';
import { activate, documentAt } from './workspace';

type RecoveredText = Recovered['texts'][number];

/** The text goes into the tab of its file as one edit, so Undo leads to what was saved. */
async function reopen({ path, text, original }: RecoveredText): Promise<OpenDocument> {
  const environment = await loadEnvironment(path, text);
  const tab = documentAt(path);
  if (!original || tab?.state.isDirty) {
    const untitled = await newDocument(basename(path), text, dirname(path));
    untitled.markUnsaved();
    return untitled;
  }
  const document = tab ?? new OpenDocument(environment, original.text, original);
  document.replaceText(text);
  document.markSaved(original);
  // The file may have gone, and then even text without changes is in need of saving.
  if (text === original.text) document.markUnsaved();
  activate(document);
  return document;
}

async function isOnDisk({ path, text, original }: RecoveredText): Promise<boolean> {
  const file = await host.openFile(path, original?.encoding);
  return !isFailure(file) && file.text === text;
}

/** Opens what windows that are gone had not saved. */
export async function recoverUnsavedTexts(): Promise<void> {
  const { texts, problems } = await host.recover(windowId);
  for (const message of problems) notify({ severity: 'warning', message });
  const documents: OpenDocument[] = [];
  for (const recovered of texts) {
    if (await isOnDisk(recovered)) {
      await host.dropUnsaved(windowId, recovered.id);
      continue;
    }
    const document = await reopen(recovered);
    adoptUnsaved(document, recovered.id);
    documents.push(document);
  }
  if (documents.length === 0) return;
  const names = documents.map(({ name }) => name).join(', ');
  notify({
    severity: 'warning',
    message: `Unsaved text has been recovered: ${names}. Save it, or close its tab to give it up.`,
  });
  await Promise.all(documents.map(compareWithDisk));
}
