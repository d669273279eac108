import type { Location, Range } from '../../../core/text/range';
import type { OpenDocument } from '../../document/open-document';
import { attempt } from '../../ui/notices';
import { goTo } from '../../workspace/navigate';
import { documentAt, useWorkspace } from '../../workspace/workspace';
import * as monaco from '../monaco';

const scheme = 'formwright-file';

export function documentOf(model: monaco.editor.ITextModel): OpenDocument | undefined {
  return useWorkspace.getState().documents.find(({ source }) => source.model === model);
}

export function rangeIn(model: monaco.editor.ITextModel, { start, end }: Range): monaco.Range {
  return monaco.Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Monaco points only into models, so a file that has no tab gets one to be looked at. */
export async function monacoLocations(
  from: OpenDocument,
  locations: readonly Location[],
): Promise<monaco.languages.Location[]> {
  const found: monaco.languages.Location[] = [];
  for (const location of locations) {
    const model = documentAt(location.path)?.source.model ?? (await borrowedModel(from, location.path));
    if (model) found.push({ uri: model.uri, range: rangeIn(model, location) });
  }
  return found;
}

async function borrowedModel(
  from: OpenDocument,
  path: string,
): Promise<monaco.editor.ITextModel | undefined> {
  const text = await from.state.environment.disk.readText(path);
  if (typeof text !== 'string') return undefined;
  const uri = monaco.Uri.from({ scheme, path: `/${path.replace(/^\/+/, '')}`, query: path });
  const model = monaco.editor.getModel(uri) ?? monaco.editor.createModel(text, undefined, uri);
  if (model.getValue() !== text) model.setValue(text);
  return model;
}

/** Makes a jump to another file open that file's tab. */
export function openOtherFilesInTabs(): void {
  useWorkspace.subscribe(({ active }, before) => {
    if (active === before.active) return;
    for (const model of monaco.editor.getModels()) if (model.uri.scheme === scheme) model.dispose();
  });
  monaco.editor.registerEditorOpener({
    openCodeEditor(editor, uri, place) {
      const model = monaco.editor.getModel(uri);
      const path = uri.scheme === scheme ? uri.query : model && documentOf(model)?.state.path;
      if (!model || !path || model === editor.getModel()) return false;
      const position = place && 'startColumn' in place ? monaco.Range.getStartPosition(place) : place;
      const start = position ? model.getOffsetAt(position) : 0;
      attempt(() => goTo({ path, start, end: start }));
      return true;
    },
  });
}
