import { nothingToRename, renamableAt, renameInForm } from '../../../core/help/form/rename';
import { attempt, notify } from '../../ui/notices';
import * as monaco from '../monaco';
import { documentOf, rangeIn } from './documents';
import { workspaceEdit } from './providers';
import { offerToRenameInPrograms } from './rename-in-programs';

export function provideRename(language: string): void {
  monaco.languages.registerRenameProvider(language, {
    resolveRenameLocation(model, position) {
      const form = documentOf(model)?.state.compiled;
      const found = form && renamableAt(form, model.getOffsetAt(position));
      const range = found ? rangeIn(model, found) : monaco.Range.fromPositions(position);
      return { range, text: model.getValueInRange(range), rejectReason: found ? undefined : nothingToRename };
    },
    provideRenameEdits(model, position, name) {
      const document = documentOf(model);
      const form = document?.state.compiled;
      if (!document || !form) return undefined;
      const result = renameInForm(form, model.getOffsetAt(position), name);
      if ('refusal' in result) return { edits: [], rejectReason: result.refusal };
      for (const message of result.notices) notify({ severity: 'info', message });
      attempt(() => offerToRenameInPrograms(document, form, result.form));
      return workspaceEdit(model, result.edits);
    },
  });
}
