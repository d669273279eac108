import { basename, dirname, join } from 'pathe';
import { encodingLabels, type Encoding } from '../../core/host/encodings';
import { isFailure } from '../../core/host/failure';
import type { SourceFile } from '../../core/host/source-file';
import { importStudioForm } from '../../core/form/studio/import-form';
import type { FileFailure } from '../../core/text/file-source';
import blankForm from '../../templates/new/blank.per?raw';
import { OpenDocument } from '../document/open-document';
import { host } from '../host/host';
import { ask } from '../ui/ask';
import { notify } from '../ui/notices';
import { choosePaths } from './choose-paths';
import { loadEnvironment } from './environments';
import { reportImport } from './import-report';
import { readSource } from './read-ahead';
import { activate, currentFolder, documentAt, useWorkspace } from './workspace';

function reported<Read extends object>(result: Read | FileFailure): Read | undefined {
  if (!isFailure(result)) return result;
  notify({ severity: 'error', message: result.message });
  return undefined;
}

function offerRivalEncoding(document: OpenDocument, { encoding, rival }: SourceFile): void {
  if (!rival) return;
  notify({
    severity: 'info',
    message: `${document.name} was read as ${encodingLabels[encoding]}, but it could be ${encodingLabels[rival]}.`,
    offer: { label: `Use ${encodingLabels[rival]}`, run: () => reopenWith(document, rival) },
  });
}

/** A Studio form opens as a new `.per` beside it, so that saving can never touch the original. */
async function openImported({ path, text }: SourceFile): Promise<OpenDocument | undefined> {
  const imported = importStudioForm(text);
  if ('refusal' in imported) {
    notify({ severity: 'error', message: `${basename(path)}: ${imported.refusal}` });
    return undefined;
  }
  const document = await newDocument(basename(path).replace(/\w+$/, 'per'), imported.text, dirname(path));
  reportImport(basename(path), document.name, imported.notes);
  return document;
}

/** Shows a file in its tab, opening one if need be. A file that cannot be read gets a notice. */
export async function openPath(path: string): Promise<OpenDocument | undefined> {
  let document = documentAt(path);
  if (!document) {
    const source = reported(await readSource(path));
    if (!source) return undefined;
    const { file, analysed } = source;
    if (!analysed) return openImported(file);
    // A second request for the same file may have finished meanwhile.
    document =
      documentAt(file.path) ?? new OpenDocument(analysed.environment, file.text, file, analysed.analysis);
    offerRivalEncoding(document, file);
  }
  activate(document);
  return document;
}

export async function openPaths(paths: readonly string[]): Promise<void> {
  for (const path of paths) await openPath(path);
}

export async function openChosenFiles(): Promise<void> {
  await openPaths(await choosePaths({ purpose: 'open', title: 'Open', folder: currentFolder() }));
}

export async function openChosenFolder(): Promise<void> {
  const [folder] = await choosePaths({ purpose: 'folder', title: 'Open Folder', folder: currentFolder() });
  if (!folder) return;
  const files = await host.openFolder(folder);
  useWorkspace.setState({ folder, startFolder: folder });
  await openPaths(files);
}

/** Opens a tab on text that has no file yet. `name` gets a number where it is taken. */
export async function newDocument(
  name = 'untitled.per',
  text = blankForm,
  folder = currentFolder(),
): Promise<OpenDocument> {
  const listing = await host.browse(folder);
  const onDisk = new Set(isFailure(listing) ? [] : listing.entries.map((entry) => entry.name));
  let path = join(folder, name);
  for (let number = 2; documentAt(path) || onDisk.has(basename(path)); number++) {
    path = join(folder, name.replace(/(\.\w+)?$/, `${number}$1`));
  }
  const document = new OpenDocument(await loadEnvironment(path, text), text);
  activate(document);
  return document;
}

export async function reopenWith(document: OpenDocument, encoding: Encoding): Promise<void> {
  if (document.state.isDirty) {
    const choice = await ask({
      title: `Reopen ${document.name} as ${encodingLabels[encoding]}?`,
      message: 'The file is read again, so the changes that you have not saved are lost.',
      choices: ['Discard and Reopen'],
      isRisky: true,
    });
    if (!choice) return;
  }
  const file = reported(await host.openFile(document.state.path, encoding));
  if (!file || document.source.model.isDisposed()) return;
  // Undo must not bring back text that was decoded another way.
  document.source.reset(file.text);
  document.markSaved(file);
}
