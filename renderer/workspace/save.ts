import { dirname, extname } from 'pathe';
import { encodingNamed, type Encoding } from '../../core/host/encodings';
import { isFailure, messageOf } from '../../core/host/failure';
import type { SaveResult, SourceFile } from '../../core/host/source-file';
import type { OpenDocument } from '../document/open-document';
import { host } from '../host/host';
import { ask } from '../ui/ask';
import { notify } from '../ui/notices';
import { choosePaths } from './choose-paths';
import { readAgain, seenOnDisk, takeFromDisk } from './disk-version';
import { loadEnvironment } from './environments';
import { commitFieldTyping } from './field-typing';
import { keepUnsavedNow } from './keep-unsaved';
import { showInSource } from './navigate';
import { askAboutCharacter, askAboutOutsideChange, askAboutReplacing } from './save-questions';
import { documentAt } from './workspace';

// Where a function here resolves to a boolean, that is whether the document was saved.

interface Target {
  readonly path: string;
  readonly encoding: Encoding;
  readonly overwrite?: string;
  /** A native dialog has already asked about replacing the file. */
  readonly mayReplace?: boolean;
}

async function reload(document: OpenDocument, known: SourceFile): Promise<false> {
  const file = await readAgain(known);
  if (isFailure(file)) notify({ severity: 'error', message: file.message });
  else takeFromDisk(document, file);
  return false;
}

/** Lets the user settle a change that another program made to the file of a changed document. */
export async function settleOutsideChange(
  document: OpenDocument,
  known: SourceFile,
  diskText: string | undefined,
  overwrite: () => Promise<boolean>,
): Promise<boolean> {
  seenOnDisk.set(document, diskText);
  const choice = await askAboutOutsideChange(known.path, known.text, diskText);
  if (choice === 'Reload') return reload(document, known);
  if (choice === 'Save As…') return writeElsewhere(document, known.encoding);
  return choice !== undefined && overwrite();
}

export async function write(document: OpenDocument, target: Target): Promise<boolean> {
  // A file with several hard links is rewritten in place, which a crash can interrupt.
  await keepUnsavedNow();
  const { text, file } = document.state;
  const { path, encoding, overwrite } = target;
  const original = file && { path: file.path, bytes: file.bytes, encoding: file.encoding };
  const result = await host
    .saveFile({ path, text, encoding, original, overwrite })
    .catch((error: unknown): SaveResult => ({ outcome: 'failed', message: messageOf(error) }));

  switch (result.outcome) {
    case 'saved':
      document.markSaved(result.file);
      seenOnDisk.delete(document);
      if (path !== document.state.path) document.setEnvironment(await loadEnvironment(path, text));
      return true;
    case 'unencodable': {
      const choice = await askAboutCharacter(result, text, encoding);
      const range = { start: result.offset, end: result.offset + result.character.length };
      if (choice === 'Show Character') showInSource(document, range);
      return choice === 'Save as UTF-8' && write(document, { ...target, encoding: 'utf-8' });
    }
    case 'conflict': {
      const overwriting = { ...target, overwrite: result.version, mayReplace: false };
      if (target.mayReplace && file?.path !== path) return write(document, overwriting);
      const replace = (): Promise<boolean> => write(document, overwriting);
      if (file?.path === path) return settleOutsideChange(document, file, result.diskText, replace);
      return (await askAboutReplacing(path)) !== undefined && replace();
    }
    case 'failed': {
      const message = `${result.message} Your text is still here.`;
      const choice = await ask({ title: `${document.name} was not saved`, message, choices: ['Save As…'] });
      return choice !== undefined && writeElsewhere(document, encoding);
    }
  }
}

/** A save may have failed because its folder is gone. */
async function nearestFolder(folder: string): Promise<string> {
  const isGone = dirname(folder) !== folder && isFailure(await host.browse(folder));
  return isGone ? nearestFolder(dirname(folder)) : folder;
}

async function writeElsewhere(document: OpenDocument, encoding: Encoding): Promise<boolean> {
  const folder = await nearestFolder(dirname(document.state.path));
  const [chosen] = await choosePaths({ purpose: 'save', title: 'Save As', folder, name: document.name });
  if (!chosen) return false;
  const path = extname(chosen) ? chosen : chosen + extname(document.name);
  if ((documentAt(path) ?? document) !== document) {
    notify({
      severity: 'error',
      message: `${path} is open in another tab. Close that, or choose another name.`,
    });
    return false;
  }
  return write(document, { path, encoding, mayReplace: host.desktop !== undefined && path === chosen });
}

let lastSave: Promise<unknown> = Promise.resolve();

/** A save that overtook another would take that one's bytes for an outside change. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = lastSave.then(work);
  lastSave = result.catch(() => undefined);
  return result;
}

export function encodingOf(document: OpenDocument): Encoding {
  const { file, environment } = document.state;
  return file?.encoding ?? encodingNamed(environment.project.encoding ?? '') ?? 'utf-8';
}

export function save(document: OpenDocument, chosenEncoding?: Encoding): Promise<boolean> {
  commitFieldTyping();
  return inTurn(() => {
    const { file, path } = document.state;
    const encoding = chosenEncoding ?? encodingOf(document);
    return file ? write(document, { path, encoding }) : writeElsewhere(document, encoding);
  });
}

export function saveAs(document: OpenDocument): Promise<boolean> {
  commitFieldTyping();
  return inTurn(() => writeElsewhere(document, encodingOf(document)));
}
