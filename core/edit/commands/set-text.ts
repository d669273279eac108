import { findAttribute } from '../../form/catalog/attributes';
import { quoteString } from '../../form/syntax/lexer';
import { lastAttribute } from '../../form/syntax/syntax';
import { displayWidth } from '../../text/display-width';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { IntentOf } from '../intent';
import { fieldAfter } from '../outline/caption';
import { nameInSentence } from '../outline/describe';
import { type Element, type ElementId, ownerOf, staticTextOf } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { textFigure } from '../sketch/figure';
import { replaceCells } from '../sketch/hbox-elements';
import { editLists } from '../sketch/list-sketch';
import { makeRoom } from '../sketch/make-room';
import { captionsBefore } from './captions';
import { madeWith, nameAfterCaption } from './name-after-caption';
import { remove } from './remove';
import { setAttributes } from './set-attribute';

/** The attribute that holds the caption which the canvas shows for an element. */
export function captionKeyword({ kind, role, block }: Element): string | undefined {
  if (!kind || (kind === 'LAYOUT' && !block)) return undefined;
  const keywords =
    role === 'column'
      ? ['TITLE']
      : role === 'stacked' || kind === 'SCREEN'
        ? ['TEXT', 'TITLE']
        : role === 'aggregate'
          ? ['AGGREGATETEXT']
          : ['TEXT'];
  return keywords.find((keyword) => findAttribute(keyword)?.items.has(kind));
}

/** Sets what an element shows: static text, a column's title, or a caption attribute. */
export function setText(draft: Draft, { id, text, givesName }: IntentOf<'setText'>): ElementId[] {
  const isFirstCaption = givesName === true && madeWith(draft.element(id)) !== undefined;
  if (isFirstCaption) nameAfterCaption(draft, draft.element(id), text);
  const element = draft.element(id);
  if (staticTextOf(element) !== undefined)
    return text.trim() === ''
      ? remove(draft, { do: 'remove', ids: [id] })
      : setStaticText(draft, element, text, isFirstCaption ? fieldsInLine(element) : []);
  if (!element.column) return setCaptions(draft, new Map([[id, text]]));
  setColumnTitles(draft, new Map([[id, text]]));
  return [id];
}

/** A title is drawn where its list has drawn ones, unless its column has a TITLE attribute already. */
export function setColumnTitles(draft: Draft, titles: ReadonlyMap<ElementId, string>): void {
  const columns = [...titles.keys()].map((id) => draft.element(id));
  const lists = [...new Set(columns.flatMap(({ parent }) => parent ?? []))];
  const titled = new Set(lists.filter(({ children }) => children.some(({ column }) => column?.title)));
  const isDrawn = (column: Element): boolean =>
    column.parent !== undefined && titled.has(column.parent) && !lastAttribute(ownerOf(column), 'TITLE');
  const byList = grouped(columns.filter(isDrawn), ({ parent }) => parent?.id ?? '');
  editLists(draft, byList.keys(), (sketch, list) => {
    for (const { id } of byList.get(list.id) ?? []) sketch.setTitle(sketch.column(id), titles.get(id) ?? '');
  });
  const written = columns.filter((column) => !isDrawn(column));
  setCaptions(draft, new Map(written.map(({ id }) => [id, titles.get(id) ?? ''])));
}

/** Sets the attribute that holds each caption. A localized one stays so, and an empty one is removed. */
function setCaptions(draft: Draft, texts: ReadonlyMap<ElementId, string>): ElementId[] {
  const settings = [...texts].map(([id, text]) => {
    const element = draft.element(id);
    const keyword = captionKeyword(element) ?? refuse(`${nameInSentence(element)} has no text of its own.`);
    const mark = lastAttribute(ownerOf(element), keyword)?.value.some(({ key }) => key === '%') ? '%' : '';
    return { id, keyword, value: text === '' ? undefined : mark + quoteString(text) };
  });
  return setAttributes(draft, settings);
}

/** The field of a caption, then the others that line up with it and whose captions do too. */
function fieldsInLine(caption: Element): Element[] {
  const field = fieldAfter(caption);
  const xOf = (element: Element | undefined): number | undefined => element?.shapes[0]?.x;
  const below = (field?.parent?.children ?? []).filter(
    (other) => other !== field && xOf(other) === xOf(field),
  );
  const captions = captionsBefore(below);
  const others = below.filter((other) => xOf(captions.get(other)) === xOf(caption));
  return field ? [field, ...others] : [];
}

/** The fields of `inLine` go as far as the first of them is pushed. */
function setStaticText(
  draft: Draft,
  element: Element,
  text: string,
  inLine: readonly Element[],
): ElementId[] {
  const { part } = element;
  const selected = editArea(draft, element.area?.id ?? '', (sketch) => {
    const figures = sketch.of(element).map((figure) => {
      if (part) replaceCells(figure, part.x, part.width, quoteString(text));
      else if (figure.is === 'tag')
        Object.assign(figure, { lines: [quoteString(text)], width: displayWidth(quoteString(text)) });
      else if (figure.is === 'graphic') refuse('Box characters are edited in the source.');
      else Object.assign(figure, textFigure(text, figure.x, figure.y, sketch.isScreen));
      return figure;
    });
    const [pushed, ...others] = inLine.flatMap((field) => sketch.of(field));
    const oldX = pushed?.x ?? 0;
    makeRoom(sketch, figures, 'wider');
    if (pushed && pushed.x > oldX) {
      sketch.shift(others, pushed.x - oldX, 0);
      makeRoom(sketch, others, 'wider');
    }
    return figures;
  });
  return part ? [element.id] : selected;
}
