import { keepColumns } from '../../../core/help/form/keep-columns';
import { usePreferences } from '../../ui/preferences';
import type * as monaco from '../monaco';
import { documentOf } from './documents';

/** While the user has asked for it, makes up for each key typed in a drawing, within the same undo step. */
export function keepColumnsWhileTyping(editor: monaco.editor.ICodeEditor): void {
  let before: string | undefined;
  const textNow = (): string | undefined => editor.getModel()?.getValue();
  editor.onKeyDown(({ ctrlKey, metaKey, altKey, browserEvent: { key } }) => {
    const isTyping =
      (key.length === 1 || key === 'Backspace' || key === 'Delete') && !metaKey && ctrlKey === altKey;
    before = isTyping && usePreferences.getState().keepsColumns ? textNow() : undefined;
  });
  editor.onKeyUp(() => (before = undefined));
  editor.onDidChangeModelContent(({ changes: [change, other], versionId }) => {
    const [old, model] = [before, editor.getModel()];
    before = undefined;
    if (old === undefined || !model || !change || other) return;
    const { rangeOffset: start, rangeLength, text } = change;
    // Monaco is still in the middle of the key's own edit.
    queueMicrotask(() => {
      const document = documentOf(model);
      const form = model.getVersionId() === versionId ? document?.state.compiled : undefined;
      const edit =
        form && keepColumns(form, start + text.length, text, old.slice(start, start + rangeLength));
      if (!document || !edit) return;
      const operation = { range: document.source.rangeOf(edit), text: edit.text };
      editor.executeEdits('keepColumns', [operation], editor.getSelections() ?? undefined);
    });
  });
}
