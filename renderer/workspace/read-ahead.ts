import { outlineOf } from '../../core/edit/outline/outline';
import { isStudioForm } from '../../core/form/studio/is-studio-form';
import { isFailure } from '../../core/host/failure';
import type { Startup } from '../../core/host/host';
import type { Recalled } from '../../core/host/session';
import type { SourceFile } from '../../core/host/source-file';
import type { FileFailure } from '../../core/text/file-source';
import { warmUp } from '../designer/warm-up';
import { kindOf } from '../document/analyze';
import { host } from '../host/host';
import { loadAnalysed, type Analysed } from './environments';

export interface ReadSource {
  readonly file: SourceFile;
  /** Absent for a Studio form, which is opened as another text. */
  readonly analysed?: Analysed;
}

export interface Beginning extends Startup {
  readonly recalled: Recalled;
}

const readEarly = new Map<string, Promise<ReadSource | FileFailure>>();

async function read(path: string): Promise<ReadSource | FileFailure> {
  const file = await host.openFile(path);
  if (isFailure(file)) return file;
  if (isStudioForm(path)) return { file };
  if (kindOf(path) === 'form') warmUp(file.text.length);
  const analysed = await loadAnalysed(file.path, file.text);
  if (analysed.analysis.compiled) outlineOf(analysed.analysis.compiled);
  return { file, analysed };
}

/** A file with all that a tab needs to show it. */
export function readSource(path: string): Promise<ReadSource | FileFailure> {
  const early = readEarly.get(path);
  readEarly.delete(path);
  return early ?? read(path);
}

/** Reads and compiles the first files. None of that needs the editor, so it is done while the editor loads. */
export async function readAhead(): Promise<Beginning> {
  const [startup, recalled] = await Promise.all([host.startup(), host.recall()]);
  if (recalled.folder) await host.openFolder(recalled.folder);
  for (const path of recalled.session?.tabs.map((tab) => tab.path) ?? startup.files)
    readEarly.set(path, read(path));
  return { ...startup, recalled };
}
