import { rightOf, type Shape } from '../../form/grid/shapes';
import type { Draft } from '../draft';
import type { IntentOf } from '../intent';
import { type Element, type ElementId, withDescendants } from '../outline/element';
import { refuse } from '../refusal';
import { editArea } from '../sketch/edit-area';
import { rightEdge } from '../sketch/figure';
import { makeRoom } from '../sketch/make-room';
import { attributeText } from '../source/attribute-edits';
import { NamePool } from '../source/names';
import { addDefinitions } from '../source/sections';
import { labelInPlace } from './convert';

/** The sets of captions that end in one column, right before their fields, while starting in different ones. */
export function rightAlignedCaptions(container: Element): Element[][] {
  return withDescendants(container).flatMap(({ children, scope }) => {
    const shapes = children.flatMap((child) => child.shapes);
    const isCaption = (text: Shape): boolean =>
      text.is === 'text' &&
      shapes.some(({ is, x, y }) => is === 'tag' && y === text.y && x > text.x && x - rightOf(text) <= 3);
    const byEnd = new Map<number, Element[]>();
    for (const child of scope === container.scope ? children : []) {
      const [text, copy] = child.shapes;
      if (text && !copy && isCaption(text))
        byEnd.set(rightOf(text), [...(byEnd.get(rightOf(text)) ?? []), child]);
    }
    return [...byEnd.values()].filter(
      (captions) => new Set(captions.map(({ shapes: [text] }) => text?.x)).size > 1,
    );
  });
}

/** Blanks align text only in a fixed font, so such captions become LABELs that are justified to the right. */
export function captionsToLabels(draft: Draft, { id }: IntentOf<'captionsToLabels'>): ElementId[] {
  const element = draft.element(id);
  const scope = element.area && element.role !== 'region' ? element.area : element;
  const areaIds = new Set(rightAlignedCaptions(scope).flatMap(([caption]) => caption?.area?.id ?? []));
  if (areaIds.size === 0) refuse('No captions here are right-aligned with blanks.');
  const names = new NamePool(draft.form);
  const justify = [attributeText(draft.style, 'JUSTIFY', 'RIGHT')];
  const definitions: string[] = [];
  const ids = [...areaIds].flatMap((areaId) =>
    editArea(draft, areaId, (sketch) => {
      const sets = rightAlignedCaptions(draft.element(scope.id)).filter(
        ([caption]) => caption?.area?.id === areaId,
      );
      return sets.flatMap((captions) => {
        const texts = captions.flatMap((caption) => sketch.of(caption));
        const widest = Math.min(...texts.map(({ x }) => x));
        return captions.map((caption, index) => {
          const { x = 0, y = 0, width = 0, parent } = texts[index] ?? {};
          const onLeft = sketch
            .childrenOf(parent)
            .filter((other) => other.x < x && other.y <= y && y < other.y + other.height);
          const left = Math.max(widest, ...onLeft.map((other) => rightEdge(other) + 1));
          const [figure, definition] = labelInPlace(
            draft,
            sketch,
            caption,
            { left: Math.min(left, x), right: x + width },
            names,
            justify,
          );
          definitions.push(definition);
          makeRoom(sketch, [figure], 'wider');
          return figure;
        });
      });
    }),
  );
  addDefinitions(draft, definitions);
  return ids;
}
