import { findAttribute } from '../../form/catalog/attributes';
import { lastAttribute } from '../../form/syntax/syntax';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf, valueOf } from '../outline/element';
import type { Outline } from '../outline/outline';
import { refuse } from '../refusal';
import { attributeSetting } from '../source/attribute-edits';

const tabIndexOf = (element: Element): number => Number(valueOf(element, 'tabIndex') ?? 0);
const isNumbered = (element: Element): boolean => lastAttribute(ownerOf(element), 'TABINDEX') !== undefined;

export function takesFocus({ item }: Element): boolean {
  return item !== undefined && findAttribute('TABINDEX')?.items.has(item.kind) === true;
}

/** The items of the form file that Tab visits, in that order. */
export function tabStops(outline: Outline): Element[] {
  const stops = [...outline.elements.values()].filter(
    (element) => element.scope === outline.form.main && takesFocus(element) && tabIndexOf(element) > 0,
  );
  return stops.sort((a, b) => tabIndexOf(a) - tabIndexOf(b));
}

/** Makes an item the stop at `position`, from 0, and writes as few TABINDEX numbers as that takes. */
export function setTabStop(draft: Draft, { id, position }: IntentOf<'setTabStop'>): ElementId[] {
  const element = draft.element(id);
  if (!takesFocus(element)) refuse(`${nameInSentence(element)} never takes the focus.`);
  const stops = tabStops(draft.outline);
  const wanted = stops.filter((stop) => stop !== element).toSpliced(position, 0, element);
  if (wanted.every((stop, index) => stop === stops[index])) return [id];

  // Items without a number follow those with one, in layout order, so an end that is in that order needs none.
  let count = wanted.length;
  for (let next = Infinity; count > 0; count--) {
    const stop = wanted[count - 1];
    if (!stop || isNumbered(stop) || tabIndexOf(stop) > next) break;
    next = tabIndexOf(stop);
  }
  // The numbers in use are handed out again, so that most items keep theirs.
  const numbers = [...new Set(stops.filter(isNumbered).map(tabIndexOf))];
  const others = draft.form.main.index.items.filter(({ definition }) =>
    lastAttribute(definition, 'TABINDEX'),
  );
  let highest = others.reduce(
    (most, { holder }) => Math.max(most, Number(holder.attributes.tabIndex) || 0),
    0,
  );
  const edits = wanted.slice(0, count).flatMap((stop, index) => {
    const number = numbers[index] ?? ++highest;
    const owner = ownerOf(stop);
    return owner && !(isNumbered(stop) && tabIndexOf(stop) === number)
      ? attributeSetting(draft, owner, 'TABINDEX', String(number))
      : [];
  });
  draft.apply(edits);
  return [id];
}
