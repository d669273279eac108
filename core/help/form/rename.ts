import { type Applied, type Refused, runCommand } from '../../edit/run-command';
import type { CompiledForm } from '../../form/compile-form';
import type { Range } from '../../text/range';
import { mentionAt } from './mentions';

export const nothingToRename = 'Only a tag, a field, a record or the name of an element can be renamed.';

export function renamableAt(form: CompiledForm, offset: number): Range | undefined {
  const mention = mentionAt(form, offset);
  return mention && form.main.unit.preprocessed.map.locateInMain(mention.range);
}

/** The designer's own command does it, so the grid stays aligned and the records follow. */
export function renameInForm(form: CompiledForm, offset: number, value: string): Applied | Refused {
  const mention = mentionAt(form, offset);
  if (!mention) return { refusal: nothingToRename };
  return runCommand(form, { do: 'setHeader', id: mention.element.id, part: mention.part, value });
}
