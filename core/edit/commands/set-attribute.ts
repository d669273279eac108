import { isAccepted } from '../../form/catalog/attributes';
import { itemTypes } from '../../form/catalog/item-types';
import { readToken } from '../../form/syntax/lexer';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf, tagOf } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { makeRoom } from '../sketch/make-room';
import { attributeRemovals, attributeSetting, attributeText, specOf } from '../source/attribute-edits';
import { definitionText } from '../source/definitions';
import { NamePool } from '../source/names';
import { addDefinitions } from '../source/sections';
import { idOfTag } from './place';

export function setAttribute(
  draft: Draft,
  { ids, keyword, size, nth, value }: IntentOf<'setAttribute'>,
): ElementId[] {
  const spec = value === undefined ? undefined : specOf(keyword);
  if (value) checkIsOneValue(value);
  const defined = ids.map((id) =>
    spec || draft.element(id).role === 'region' ? withDefinition(draft, draft.element(id)) : id,
  );
  const edits = defined.flatMap((id) => {
    const element = draft.element(id);
    const owner = ownerOf(element);
    if (!owner) return spec ? refuse(`${nameInSentence(element)} has no attributes.`) : [];
    if (!spec || value === undefined) {
      const same = owner.attributes.filter((other) => other.keyword === keyword && other.size?.key === size);
      return attributeRemovals(draft, owner, (other) =>
        nth === undefined ? same.includes(other) : other === same[nth],
      );
    }
    if (!isAccepted(spec, owner.kind)) refuse(`A ${itemTypes[owner.kind].label} has no ${keyword}.`);
    return attributeSetting(draft, owner, keyword, value, size, nth);
  });
  draft.apply(edits);
  return defined;
}

/** What the user types for a value must not spill into the text around it. */
function checkIsOneValue(value: string): void {
  let depth = 0;
  for (let token = readToken(value, 0, false, -1); ; token = readToken(value, token.end, false, -1)) {
    depth += Number(token.key === '(') - Number(token.key === ')');
    const isStray =
      token.isUnclosed ||
      token.key === ';' ||
      depth < 0 ||
      (depth === 0 && token.key === ',') ||
      /[^ ]/.test(token.trivia);
    if (isStray || (token.kind === 'end' && depth > 0))
      refuse('That is not one value. Check its quotes and parentheses.');
    if (token.kind === 'end') return;
  }
}

/** Gives a tag or a layout tag that has no definition one, so that it can take attributes. */
export function withDefinition(draft: Draft, element: Element): ElementId {
  const { style } = draft;
  const [shape] = element.shapes;
  const id = tagOf(element)?.text;
  if (ownerOf(element) || (shape?.is !== 'region' && id === undefined)) return element.id;
  const names = new NamePool(draft.form);
  if (shape?.is !== 'region') {
    addDefinitions(draft, [
      definitionText(style, 'EDIT', id, `${style.formonly}.${names.name(id ?? '', true)}`),
    ]);
    return element.id;
  }
  const tag = id ?? names.tag(shape.kind.charAt(0).toLowerCase(), 8);
  if (id === undefined) {
    editArea(draft, element.area?.id ?? '', (sketch) => {
      const region = sketch.ofShape(shape);
      const head = `${/\w+/.exec(region.lines[0] ?? '')?.[0]} ${tag}`;
      Object.assign(region, { lines: [head], width: Math.max(region.width, displayWidth(head) + 2) });
      makeRoom(sketch, [region], 'wider');
    });
  }
  const title = shape.title && element.scope.unit.syntax.text.slice(shape.title.start, shape.title.end);
  addDefinitions(draft, [
    definitionText(
      style,
      shape.kind,
      tag,
      names.name(shape.kind.toLowerCase()),
      title ? [attributeText(style, 'TEXT', title)] : [],
    ),
  ]);
  return idOfTag(`<${tag}`);
}
