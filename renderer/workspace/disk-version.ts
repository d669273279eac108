import { isFailure } from '../../core/host/failure';
import type { SourceFile } from '../../core/host/source-file';
import type { FileFailure } from '../../core/text/file-source';
import type { OpenDocument } from '../document/open-document';
import { host } from '../host/host';

/** For each document, the outside change that the user has been shown. */
export const seenOnDisk = new WeakMap<OpenDocument, string | undefined>();

/** What the disk holds at the path of a file that was read before. */
export async function readAgain({ path, encoding }: SourceFile): Promise<SourceFile | FileFailure> {
  const file = await host.openFile(path);
  // Between code pages detection only guesses, and the user may have corrected it.
  const isGuess = !isFailure(file) && ![file.encoding, encoding].some((name) => name.startsWith('utf'));
  return isGuess && file.encoding !== encoding ? host.openFile(path, encoding) : file;
}

export function takeFromDisk(document: OpenDocument, file: SourceFile): void {
  document.replaceText(file.text);
  document.markSaved(file);
  seenOnDisk.delete(document);
}
