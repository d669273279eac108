import { isFailure } from '../../core/host/failure';
import type { SourceFile } from '../../core/host/source-file';
import type { FileFailure } from '../../core/text/file-source';
import type { OpenDocument } from '../document/open-document';
import { notify } from '../ui/notices';
import { readAgain, seenOnDisk, takeFromDisk } from './disk-version';
import { inTurn, settleOutsideChange, write } from './save';

function haveSameBytes({ bytes: a }: SourceFile, { bytes: b }: SourceFile): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

function reportLoss(document: OpenDocument, { failure, message }: FileFailure): void {
  const cause = failure === 'missing' ? `${document.name} was deleted or moved.` : message;
  notify({ severity: 'warning', message: `${cause} Its text stays in its tab, and can be saved.` });
  document.markUnsaved();
}

async function compare(document: OpenDocument): Promise<unknown> {
  const known = document.state.file;
  const found = known && (await readAgain(known));
  if (!found || document.source.model.isDisposed() || document.state.file !== known) return;
  if (isFailure(found)) return reportLoss(document, found);
  // A file that was gone may have come back as it was.
  if (haveSameBytes(found, known)) return document.state.isDirty && document.markSaved(known);
  const { text } = document.state;
  if (text === known.text || text === found.text) return takeFromDisk(document, found);
  if (seenOnDisk.get(document) === found.text) return;
  return settleOutsideChange(document, known, found.text, () => {
    // The save then expects what the user has seen, and asks again if the disk holds anything else.
    document.markSaved(found);
    return write(document, { path: known.path, encoding: known.encoding });
  });
}

/** Takes in what another program did to a document's file: silently where no work is at stake, else by asking. */
export function compareWithDisk(document: OpenDocument): Promise<unknown> {
  return inTurn(() => compare(document));
}
