import { ownName } from '../../../core/edit/outline/describe';
import { type Element, valueOf } from '../../../core/edit/outline/element';
import type { ItemKind } from '../../../core/form/catalog/item-types';
import { isNumericType } from '../../../core/form/compile/check-values';
import { widgetOf } from '../../../core/form/tree/form-node';
import { captionOf, imageOf, shownValue, widgetValue } from '../scene/captions';
import { cellHeight, centerOf, heightOf, inset, type Rect, rectAt, widthOf } from '../scene/geometry';
import type { Mark, Pen } from './pen';

/** `name` is the field's name, which stands in for its value; copies after the first have none. */
type Painter = (pen: Pen, rect: Rect, element: Element, name: string, textRight: number) => void;

const lineHeight = cellHeight - 4;
const firstLine = (rect: Rect): Rect => rectAt(rect, widthOf(rect), Math.min(lineHeight, heightOf(rect)));

export function alignmentOf(element: Element): CanvasTextAlign {
  const isNumber = element.role === 'column' && isNumericType(valueOf(element, 'sqlType'));
  return (valueOf(element, 'justify') as CanvasTextAlign | undefined) ?? (isNumber ? 'right' : 'left');
}

/** A box to type in, with a button on its right if it has a mark. */
function entry(mark?: Mark): Painter {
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

function choiceMark(pen: Pen, line: Rect, text: string, radius: number, color: 'text' | 'muted'): void {
  const size = Math.min(14, widthOf(line));
  pen.box(rectAt({ left: line.left, top: centerOf(line).top - size / 2 }, size, size), {
    fill: 'surface',
    stroke: 'control-border',
    radius,
  });
  pen.text(text, { ...line, left: line.left + 20 }, { color });
}

const checkBox: Painter = (pen, rect, element, name, textRight) => {
  const text = widgetValue(element, 'text', pen.strings);
  choiceMark(
    pen,
    { ...firstLine(rect), right: text ? textRight : rect.right },
    text ?? name,
    3,
    text === undefined ? 'muted' : 'text',
  );
};

const radioGroup: Painter = (pen, rect, element, name) => {
  const items = (element.node ? widgetOf(element.node).children : []).filter(({ tag }) => tag === 'Item');
  const texts = items.map((item) => shownValue(item, 'text', pen.strings) ?? '');
  const rows = Math.round((heightOf(rect) + 4) / cellHeight);
  if (texts.length === 0) return choiceMark(pen, firstLine(rect), name, 7, 'muted');
  // More items than rows go side by side, so that all are seen.
  const columns =
    valueOf(element, 'orientation') === 'horizontal' ? texts.length : Math.ceil(texts.length / rows);
  const width = widthOf(rect) / columns;
  for (const [index, text] of texts.entries()) {
    const place = {
      left: rect.left + (index % columns) * width,
      top: rect.top + Math.floor(index / columns) * cellHeight,
    };
    choiceMark(pen, rectAt(place, width - 2, lineHeight), text, 7, 'text');
  }
};

const slider: Painter = (pen, rect) => {
  const { top } = centerOf(rect);
  const knob = rect.left + widthOf(rect) * 0.4;
  pen.box({ ...rect, top: top - 2, bottom: top + 2 }, { fill: 'control-border' });
  pen.box({ left: rect.left, right: knob, top: top - 2, bottom: top + 2 }, { fill: 'accent' });
  pen.box(rectAt({ left: knob - 6, top: top - 6 }, 12, 12), { fill: 'surface', stroke: 'accent', radius: 6 });
};

const progressBar: Painter = (pen, rect) => {
  const bar = inset(firstLine(rect), 0, 7);
  pen.box(bar, { fill: 'border' });
  pen.box({ ...bar, right: bar.left + widthOf(bar) * 0.6 }, { fill: 'accent' });
};

const label: Painter = (pen, rect, element, name, textRight) => {
  const text = widgetValue(element, 'text', pen.strings);
  const line = firstLine(rect);
  if (!text)
    pen.line(
      { left: line.left, top: line.bottom - 1 },
      { left: line.right, top: line.bottom - 1 },
      'control-border',
      [2, 3],
    );
  const isLong = text !== undefined && pen.textWidth(text.trim()) > widthOf(line);
  if (isLong) pen.text(text.trim(), { ...line, right: textRight });
  else pen.text(text?.trim() || name, line, { color: text ? 'text' : 'muted', align: alignmentOf(element) });
};

/** Stands for content that only a program can give. */
function placeholder(pen: Pen, rect: Rect, text: string, mark?: Mark): void {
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

const image: Painter = (pen, rect, element, name) => {
  const source = imageOf(element);
  if (!source || !pen.image(source, rect, 'muted', valueOf(element, 'autoScale') !== undefined))
    placeholder(pen, rect, source ?? name, 'picture');
};

const button: Painter = (pen, rect, element) => {
  const source = imageOf(element);
  const caption = source && !widgetValue(element, 'text', pen.strings) ? '' : captionOf(element, pen.strings);
  const hasImage = source !== undefined && (caption === '' || widthOf(rect) > 56);
  const left = Math.max(
    rect.left + 3,
    centerOf(rect).left - (pen.textWidth(caption) + (hasImage ? (caption ? 20 : 14) : 0)) / 2,
  );
  pen.box(rect, { fill: 'panel', stroke: 'control-border', radius: 5 });
  const icon = rectAt({ left, top: centerOf(rect).top - 7 }, 14, 14);
  if (hasImage && !pen.image(source, icon, 'text')) pen.mark('picture', centerOf(icon));
  pen.text(caption, { ...rect, left: left + (hasImage ? 20 : 0), right: rect.right - 3 });
};

const painters: Partial<Record<ItemKind, Painter>> = {
  BUTTONEDIT: entry('dots'),
  COMBOBOX: entry('chevron'),
  DATEEDIT: entry('calendar'),
  DATETIMEEDIT: entry('calendar'),
  TIMEEDIT: entry('clock'),
  SPINEDIT: entry('spin'),
  CHECKBOX: checkBox,
  RADIOGROUP: radioGroup,
  SLIDER: slider,
  PROGRESSBAR: progressBar,
  LABEL: label,
  STATIC_LABEL: label,
  IMAGE: image,
  STATIC_IMAGE: image,
  BUTTON: button,
  CANVAS: (pen, rect, _, name) => placeholder(pen, rect, name),
  WEBCOMPONENT: (pen, rect, element, name) =>
    placeholder(pen, rect, `${name} · ${valueOf(element, 'componentType') ?? 'web page'}`),
};
const plainEntry = entry();

/** A caption that is longer than its tag may run on to `textRight`, as its widget would grow when the form runs. */
export function paintWidget(
  pen: Pen,
  rect: Rect,
  element: Element,
  isCopy = false,
  textRight = rect.right,
): void {
  const name = isCopy ? '' : (ownName(element) ?? '');
  if (element.item) (painters[element.item.kind] ?? plainEntry)(pen, rect, element, name, textRight);
  else placeholder(pen, rect, name);
}
