import { compileForm } from '../../form/compile-form';
import type { Range } from '../../text/range';
import { editBetween } from '../../text/text-edit';
import { idOfTag } from '../tag-id';
import type { Element } from './element';
import { type Outline, outlineOf } from './outline';

/**
 * Compiles only the definition in which `text` differs from the outline's own, in a form made for it, and gives its
 * element as it will be. Nothing when the difference is anything but a well-formed change behind one item's tag.
 */
export function typedItem(outline: Outline, text: string): Element | undefined {
  const { form } = outline;
  const { preprocessed, syntax } = form.main.unit;
  if (!preprocessed.map.isIdentity) return undefined;
  const edit = editBetween(form.text, text);
  const old = syntax.attributes?.entries.find(({ start, end }) => start < edit.start && edit.end < end);
  if (!old?.tag || old.isBroken || edit.start <= old.tag.end) return undefined;
  const id = idOfTag(old.tag.text);
  const element = outline.get(id);
  if (element?.item?.definition !== old || !['item', 'part', 'column'].includes(element.role))
    return undefined;
  const drawnTitle = element.column?.title;
  // A summary is aligned as its column is.
  if (element.children.length > 0 || drawnTitle?.is === 'tag') return undefined;

  const written = (range: Range | undefined): string =>
    range ? form.text.slice(range.start, range.end) : '';
  const title = drawnTitle?.text ?? '';
  const tag = `[${old.tag.text.padEnd(2 * title.length)}]`;
  const area = element.role === 'column' ? `TABLE {\n ${title}\n${tag}\n}` : `GRID {\n${tag}\n}`;
  const definition = text.slice(old.start, old.end + text.length - form.text.length);
  const alone = `${written(syntax.schema)}\nLAYOUT ${area} END END\n${written(syntax.tables)}\nATTRIBUTES ${definition}`;
  const { item, node, kind, scope } =
    outlineOf(compileForm(form.path, alone, form.environment)).get(id) ?? {};
  const isWhole = item?.definition.end === alone.length && scope?.unit.syntax.problems.length === 0;
  return isWhole ? { ...element, item, node, kind } : undefined;
}
