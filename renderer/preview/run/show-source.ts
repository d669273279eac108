import type { SourceLine } from '../../../core/dialog/protocol';
import type { OpenDocument } from '../../document/open-document';
import { newDocument, openPath } from '../../workspace/open';
import { activate, useWorkspace } from '../../workspace/workspace';
import { stemOf } from './find-programs';
import type { Preview } from './preview';

/** A generated program has no file, so it opens as a new document: once, unless it has been changed. */
async function openGenerated({ document, state }: Preview, text: string): Promise<OpenDocument> {
  const same = useWorkspace.getState().documents.find((other) => other.state.text === text);
  if (same) activate(same);
  return (
    same ??
    newDocument(
      `${stemOf(document.state.path)}_${state.options.dialog.replace('display-array', 'list')}.4gl`,
      text,
    )
  );
}

/** Opens a source, at a line if one is given, and keeps the preview running beside it. */
export async function showSource(
  preview: Preview,
  { path, line }: Partial<SourceLine> & { path: string },
): Promise<void> {
  const { generated } = preview.state.session ?? {};
  const document = await preview.visit(() =>
    path === generated?.path ? openGenerated(preview, generated.text) : openPath(path),
  );
  const start = line && document?.source.model.getOffsetAt({ lineNumber: line, column: 1 });
  if (!line || start === undefined || !document) return;
  document.highlight([
    { start, end: document.source.model.getOffsetAt({ lineNumber: line, column: Infinity }) },
  ]);
  document.goTo({ start, end: start });
}

export async function showProgram(preview: Preview): Promise<void> {
  const path = preview.state.options.program ?? preview.state.session?.generated?.path;
  if (path) await showSource(preview, { path });
}
