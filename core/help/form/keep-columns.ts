import { lineEnd } from '../../edit/source/lines';
import type { CompiledForm } from '../../form/compile-form';
import { allBlocks } from '../../form/syntax/syntax';
import { displayWidth } from '../../text/display-width';
import type { TextEdit } from '../../text/text-edit';
import { expandedOffset } from '../expanded-offset';

/**
 * After `inserted` took the place of `removed` and ends at `offset`: the change of blanks that puts the tags
 * to the right back in their columns. Blanks alone are typed to move or widen the nearest tag, so that one may.
 */
export function keepColumns(
  form: CompiledForm,
  offset: number,
  inserted: string,
  removed: string,
): TextEdit | undefined {
  const { syntax, preprocessed } = form.main.unit;
  const growth = displayWidth(inserted) - displayWidth(removed);
  const at = expandedOffset(preprocessed.map, offset) ?? -1;
  const isDrawing = allBlocks(syntax.roots).some(
    ({ drawing }) => drawing && drawing.start < at && at < drawing.end,
  );
  if (growth === 0 || !isDrawing || (inserted + removed).includes('\n')) return undefined;
  const anchor = (inserted + removed).trim() === '' ? /^( *[^ ].*?)( *)[[<]/ : /^(.*?)( *)[[\]|<>]/;
  const [, skipped, blanks] = anchor.exec(form.text.slice(offset, lineEnd(form.text, offset))) ?? [];
  if (skipped === undefined || blanks === undefined) return undefined;
  const end = offset + skipped.length + blanks.length;
  if (growth < 0) return { start: end, end, text: ' '.repeat(-growth) };
  return blanks ? { start: end - Math.min(growth, blanks.length), end, text: '' } : undefined;
}
