import { byPosition, rightOf } from '../../form/grid/shapes';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import { grouped } from '../../text/grouped';
import type { IntentOf } from '../intent';
import { type Element, type ElementId, staticTextOf, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { editAreasOf } from '../sketch/edit-area';
import { boundsOf, rightEdge, tagFigure } from '../sketch/figure';
import { FigureIndex } from '../sketch/figure-index';
import { Pusher } from '../sketch/pusher';
import { attributeText } from '../source/attribute-edits';
import { definitionText } from '../source/definitions';
import { NamePool } from '../source/names';
import { addDefinitions } from '../source/sections';

/** In cells, between a caption and the first cell of its field. */
const widestGap = 3;

/** The sets of captions that end in one column, right before their fields, while starting in different ones. */
export function rightAlignedCaptions(container: Element): Element[][] {
  const holders = withDescendants(container).filter(
    ({ scope, children }) => scope === container.scope && children[0],
  );
  return holders.flatMap(({ children }) => {
    const tags = children.flatMap(({ shapes }) => shapes).filter(({ is }) => is === 'tag');
    const tagsByRow = grouped(tags, ({ y }) => y);
    const captions = children.flatMap((element) => {
      const [text, copy] = element.shapes;
      if (text?.is !== 'text' || copy) return [];
      const isBeforeTag = tagsByRow
        .get(text.y)
        ?.some(({ x }) => x > text.x && x - rightOf(text) <= widestGap);
      return isBeforeTag ? { element, text } : [];
    });
    return [...grouped(captions, ({ text }) => rightOf(text)).values()]
      .filter((set) => new Set(set.map(({ text }) => text.x)).size > 1)
      .map((set) => set.map(({ element }) => element));
  });
}

/** Blanks align text only in a fixed font, so such captions become LABELs that are justified to the right. */
export function captionsToLabels(draft: Draft, { id }: IntentOf<'captionsToLabels'>): ElementId[] {
  const element = draft.element(id);
  const sets = rightAlignedCaptions(element.area && element.role !== 'region' ? element.area : element);
  if (sets.length === 0) refuse('No captions here are right-aligned with blanks.');
  const starts = new Map(
    sets.flatMap((captions) => {
      const { x } = boundsOf(captions.flatMap(({ shapes }) => shapes));
      return captions.map((caption) => [caption, x] as const);
    }),
  );
  return textsToLabels(draft, sets.flat(), starts, [attributeText(draft.style, 'JUSTIFY', 'RIGHT')]);
}

/** Puts the tag of a LABEL where each text is. It begins at its cell in `starts`, as far as its row has room. */
export function textsToLabels(
  draft: Draft,
  texts: readonly Element[],
  starts: ReadonlyMap<Element, number> = new Map(),
  attributes: readonly string[] = [],
): ElementId[] {
  if (texts.length === 0) return [];
  const { style } = draft;
  const names = new NamePool(draft.form);
  const definitions: string[] = [];
  const ids = editAreasOf(draft, texts, (sketch, own) => {
    const index = new FigureIndex(sketch.figures);
    const labels = own.map((element) => {
      const text = sketch.ofShape(element.shapes[0]);
      const { x, y, parent } = text;
      const onLeft = index.onRowsOf(text, parent).filter((other) => other.x < x);
      const bracket = Math.min(
        x,
        Math.max(starts.get(element) ?? x, ...onLeft.map((other) => rightEdge(other) + 1)),
      );
      const width = Math.max(2, rightOf(text) - bracket - 1);
      const tag = names.tag('l', width);
      const caption = attributeText(style, 'TEXT', quoteString(staticTextOf(element) ?? ''));
      definitions.push(
        definitionText(style, 'STATIC_LABEL', tag, names.name('label'), [caption, ...attributes]),
      );
      return { ...tagFigure(tag, { x: bracket + 1, y, width, height: 1 }), parent };
    });
    sketch.remove(own.flatMap((element) => sketch.of(element)));
    sketch.add(labels);
    const pusher = new Pusher(sketch);
    for (const label of labels.toSorted(byPosition)) pusher.clearAround([label]);
    return labels;
  });
  addDefinitions(draft, definitions);
  return ids;
}
