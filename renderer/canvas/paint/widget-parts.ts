import { type Element, valueOf } from '../../../core/edit/outline/element';
import { isNumericType } from '../../../core/form/compile/check-values';
import { imageOf } from '../scene/captions';
import { cellHeight, centerOf, heightOf, inset, type Rect, rectAt, widthOf } from '../scene/geometry';
import type { Mark, Pen } from './pen';

/** `name` is the field's name, which stands in for its value; copies after the first have none. */
export type Painter = (pen: Pen, rect: Rect, element: Element, name: string, textRight: number) => void;

export const lineHeight = cellHeight - 4;
export const firstLine = (rect: Rect): Rect =>
  rectAt(rect, widthOf(rect), Math.min(lineHeight, heightOf(rect)));

export function alignmentOf(element: Element): CanvasTextAlign {
  const isNumber = element.role === 'column' && isNumericType(valueOf(element, 'sqlType'));
  return (valueOf(element, 'justify') as CanvasTextAlign | undefined) ?? (isNumber ? 'right' : 'left');
}

/** A box to type in, with a button on its right if it has a mark. */
export function entry(mark?: Mark): Painter {
  return (pen, rect, element, name) => {
    const line = firstLine(rect);
    const hasButton = mark !== undefined && widthOf(rect) >= 24;
    const button = { ...line, left: line.right - (hasButton ? 20 : 0) };
    const isRequired =
      valueOf(element, 'required') !== undefined && !valueOf(element, 'noEntry') && widthOf(rect) > 48;
    pen.box(rect, { fill: valueOf(element, 'noEntry') ? 'canvas' : 'surface', stroke: 'control-border' });
    const margin = Math.min(6, widthOf(rect) / 8);
    pen.text(
      name,
      { ...line, left: line.left + margin, right: button.left - (isRequired ? 14 : hasButton ? 0 : margin) },
      { color: 'muted', align: alignmentOf(element) },
    );
    if (isRequired)
      pen.text(
        '*',
        { ...line, right: button.left - (hasButton ? 0 : 6) },
        { color: 'error', align: 'right' },
      );
    const image = imageOf(element);
    if (hasButton && !(image && pen.image(image, inset(button, 3, 4)))) pen.mark(mark, centerOf(button));
  };
}

/** From the left of a choice's mark to its text. */
export const choiceIndent = 20;

export function choiceMark(
  pen: Pen,
  line: Rect,
  text: string,
  radius: number,
  color: 'text' | 'muted',
): void {
  const size = 14;
  // In a tag of one cell, the mark takes the delimiter's room too.
  pen.box(rectAt({ left: line.left, top: centerOf(line).top - size / 2 }, size, size), {
    fill: 'surface',
    stroke: 'control-border',
    radius,
  });
  pen.text(text, { ...line, left: line.left + choiceIndent }, { color });
}

/** Stands for content that only a program can give. */
export function placeholder(pen: Pen, rect: Rect, text: string, mark?: Mark): void {
  pen.box(rect, { fill: 'panel', stroke: 'control-border', dash: [3, 3] });
  const isRoomy = heightOf(rect) > cellHeight;
  const hasMark = mark && (isRoomy || widthOf(rect) < 56);
  const { left, top } = centerOf(rect);
  if (hasMark) pen.mark(mark, { left, top: top - (isRoomy ? 9 : 0) });
  if (isRoomy || !hasMark)
    pen.text(
      text,
      { ...inset(rect, 4), top: rect.top + (hasMark ? 22 : 4) },
      { color: 'muted', align: 'center', size: 11.5 },
    );
}
