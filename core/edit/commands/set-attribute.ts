import { isAccepted } from '../../form/catalog/attributes';
import { itemTypes } from '../../form/catalog/item-types';
import { readToken } from '../../form/syntax/lexer';
import type { Attribute } from '../../form/syntax/syntax';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf } from '../outline/element';
import { refuse } from '../refusal';
import { attributeRemovals, attributeSetting, specOf } from '../source/attribute-edits';
import { withDefinitions } from './define-tags';

/** What `setAttribute` asks, for one element. */
type Setting = Omit<IntentOf<'setAttribute'>, 'do' | 'ids'> & { readonly id: ElementId };

export function setAttribute(
  draft: Draft,
  { ids, keyword, size, nth, value }: IntentOf<'setAttribute'>,
): ElementId[] {
  if (value) checkIsOneValue(value);
  return setAttributes(
    draft,
    ids.map((id) => ({ id, keyword, size, nth, value })),
  );
}

export function setAttributes(draft: Draft, settings: readonly Setting[]): ElementId[] {
  const gaining = new Set(settings.filter(({ value }) => value !== undefined).map(({ id }) => id));
  // The title of a layout tag can be removed only once it is an attribute.
  const needsDefinition = ({ id, role }: Element): boolean => gaining.has(id) || role === 'region';
  const ids = withDefinitions(
    draft,
    settings.map(({ id }) => id),
    needsDefinition,
  );
  draft.apply(
    settings.flatMap((setting, index) => editsFor(draft, draft.element(ids[index] ?? setting.id), setting)),
  );
  return ids;
}

function editsFor(draft: Draft, element: Element, { keyword, size, nth, value }: Setting): TextEdit[] {
  const owner = ownerOf(element);
  if (value === undefined) {
    const same =
      owner?.attributes.filter((other) => other.keyword === keyword && other.size?.key === size) ?? [];
    const isRemoved = (other: Attribute): boolean =>
      nth === undefined ? same.includes(other) : other === same[nth];
    return owner ? attributeRemovals(draft, owner, isRemoved) : [];
  }
  if (!owner) return refuse(`${nameInSentence(element)} has no attributes.`);
  if (!isAccepted(specOf(keyword), owner.kind)) refuse(`A ${itemTypes[owner.kind].label} has no ${keyword}.`);
  return attributeSetting(draft, owner, keyword, value, size, nth);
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
