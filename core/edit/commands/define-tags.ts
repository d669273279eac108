import type { Draft } from '../draft';
import { type Element, type ElementId, ownerOf, tagOf } from '../outline/element';
import { editAreasOf } from '../sketch/edit-area';
import { setHead } from '../sketch/figure';
import { makeRoom } from '../sketch/make-room';
import { attributeText } from '../source/attribute-edits';
import { definitionText } from '../source/definitions';
import { NamePool } from '../source/names';
import { addDefinitions } from '../source/sections';
import { idOfTag } from '../tag-id';

/** Gives tags and layout tags that have no definition one, so that they can take attributes. Gives the ids as they are then. */
export function withDefinitions(
  draft: Draft,
  ids: readonly ElementId[],
  needsOne: (element: Element) => boolean = () => true,
): ElementId[] {
  const bare = ids
    .map((id) => draft.element(id))
    .filter(
      (element) => !ownerOf(element) && (element.role === 'region' || tagOf(element)) && needsOne(element),
    );
  if (bare.length === 0) return [...ids];
  const names = new NamePool(draft.form);
  const newTags = new Map<Element, string>();
  const definitions = bare.map((element) => {
    const [shape] = element.shapes;
    const written = tagOf(element)?.text;
    if (shape?.is !== 'region')
      return definitionText(
        draft.style,
        'EDIT',
        written,
        `${draft.style.formonly}.${names.name(written ?? '', true)}`,
      );
    const tag = written ?? names.layoutTag(shape.kind);
    if (!written) newTags.set(element, tag);
    const title = shape.title && draft.syntax.text.slice(shape.title.start, shape.title.end);
    const attributes = title ? [attributeText(draft.style, 'TEXT', title)] : [];
    return definitionText(draft.style, shape.kind, tag, names.name(shape.kind.toLowerCase()), attributes);
  });
  drawIds(draft, newTags);
  addDefinitions(draft, definitions);
  const newIds = new Map([...newTags].map(([{ id }, tag]) => [id, idOfTag(`<${tag}`)]));
  return ids.map((id) => newIds.get(id) ?? id);
}

export function withDefinition(draft: Draft, id: ElementId): Element {
  return draft.element(withDefinitions(draft, [id])[0] ?? id);
}

/** Writes ids into layout tags, in place of their titles. */
function drawIds(draft: Draft, tags: ReadonlyMap<Element, string>): void {
  editAreasOf(draft, [...tags.keys()], (sketch, own) => {
    for (const element of own) {
      const region = sketch.ofShape(element.shapes[0]);
      setHead(region, `${/\w+/.exec(region.lines[0] ?? '')?.[0]} ${tags.get(element)}`);
      makeRoom(sketch, [region], 'wider');
    }
  });
}
