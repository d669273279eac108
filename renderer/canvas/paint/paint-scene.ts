import { ownName, typeLabel } from '../../../core/edit/outline/describe';
import { staticTextOf } from '../../../core/edit/outline/element';
import type { Box, Look } from '../scene/box';
import { captionOf, imageOf, shownValue } from '../scene/captions';
import { tabHeight } from '../scene/container-boxes';
import {
  cellAt,
  cellHeight,
  cellWidth,
  centerOf,
  inset,
  intersects,
  leftOfColumn,
  type Rect,
  rectAt,
  rectOfCells,
  widthOf,
  within,
} from '../scene/geometry';
import { titleHeight } from '../scene/scene';
import { paintColumn, paintList, paintSummary } from './lists';
import type { Pen } from './pen';
import { paintWidget } from './widgets';

type Painter = (pen: Pen, box: Box, visible: Rect) => void;

const rule = (pen: Pen, { left, right }: Rect, top: number): void =>
  pen.line({ left, top }, { left: right, top }, 'border');

/** A widget leaves a little of its row free, so that rows do not touch. */
const widgetRect = (rect: Rect): Rect => inset(rect, 0, 2);

/** Where a line around a box goes, clear of its text. */
export function frameOf({ rect, look }: Box): Rect {
  if (look === 'widget') return widgetRect(rect);
  if (look === 'text') return inset(rect, -2, 2);
  return look === 'hbox' ? inset(rect, -2, 0) : rect;
}

const paintWindow: Painter = (pen, { rect, element }) => {
  // Blurring a large shape is slow, and a few rings look the same.
  for (const ring of [9, 6, 3, 1])
    pen.faded(0.018, () =>
      pen.box(
        { ...inset(rect, -ring), top: rect.top - ring / 3, bottom: rect.bottom + ring * 1.6 },
        { fill: 'faint', radius: 8 + ring },
      ),
    );
  pen.box(rect, { fill: 'surface', stroke: 'border', radius: 8 });
  rule(pen, rect, titleHeight - 1);
  const title = shownValue(element.node, 'text', pen.strings);
  pen.text(
    title || (element.node?.attributes.name ?? ''),
    { ...inset(rect, 14, 0), bottom: titleHeight },
    { isBold: true, size: 13, color: title ? 'text' : 'faint' },
  );
  if (element.children.length === 0) {
    pen.text(
      'Drag a container or a field here',
      { ...rect, top: rect.bottom - 80 },
      { color: 'muted', align: 'center' },
    );
  }
};

const paintGrid: Painter = (pen, { rect, origin = rect, element }, visible) => {
  const { right, bottom } = within(rect, visible);
  const first = cellAt(origin, visible);
  // Zoomed far out, the dots would only be a grey haze.
  if (widthOf(visible) <= 5000)
    pen.faded(0.75, () => {
      const lefts = [];
      for (let x = first.x; leftOfColumn(origin, x) < right; x++) lefts.push(leftOfColumn(origin, x));
      const places = lefts.join(' ');
      for (let top = origin.top + first.y * cellHeight; top <= bottom; top += cellHeight)
        pen.dots({ left: lefts[0] ?? right, top, right, bottom: top + 1 }, places, 'control-border');
    });
  if (element.kind === 'SCROLLGRID') scrollBar(pen, rect);
  if (element.children.length === 0) pen.text('Drop fields here', rect, { color: 'faint', align: 'center' });
};

function scrollBar(pen: Pen, rect: Rect): void {
  pen.box(
    {
      left: rect.right - 6,
      right: rect.right - 2,
      top: rect.top + 14,
      bottom: Math.min(rect.bottom - 4, rect.top + 54),
    },
    { fill: 'control-border' },
  );
}

const paintFrame: Painter = (pen, { rect, element }) => {
  const isTag = element.role === 'region';
  // An unclosed layout tag has items on its last row.
  const isClosed = isTag && element.shapes[0]?.rows.length === 2;
  const frame = {
    ...inset(rect, isTag ? 2 : 0, 0),
    top: rect.top + (isTag ? cellHeight / 2 : 10),
    bottom: rect.bottom - (isClosed ? cellHeight / 2 : 0),
  };
  pen.box(frame, { stroke: 'control-border', radius: 6 });
  if (element.kind === 'SCROLLGRID') scrollBar(pen, frame);
  const title = shownValue(element.node, 'text', pen.strings);
  if (!title) return;
  const width = Math.min(pen.textWidth(title, { isBold: true }) + 10, widthOf(frame) - 16);
  const place = rectAt({ left: frame.left + 8, top: frame.top - 9 }, width, 18);
  pen.box(place, { fill: 'surface' });
  pen.text(title, inset(place, 4, 0), { isBold: true });
};

const paintCaptioned: Painter = (pen, { rect, element, look, isSecondary }) => {
  if (element.kind === 'SEPARATOR')
    return pen.line(
      { left: rect.left + 5, top: rect.top + 4 },
      { left: rect.left + 5, top: rect.bottom - 4 },
      'control-border',
    );
  const isOnTop = look === 'tab' && !isSecondary;
  const color = isOnTop ? 'accent' : look === 'tab' ? 'muted' : 'text';
  const image = imageOf(element);
  const icon = rectAt({ left: rect.left + (look === 'tab' ? 13 : 8), top: centerOf(rect).top - 7 }, 14, 14);
  if (image && !pen.image(image, icon, color)) pen.mark('picture', centerOf(icon), 'faint');
  pen.text(
    captionOf(element, pen.strings),
    { ...rect, left: image ? icon.right : rect.left },
    { color, isBold: isOnTop, align: 'center' },
  );
  if (isOnTop) pen.box({ ...rect, top: rect.bottom - 2 }, { fill: 'accent', radius: 1 });
};

const graphics: Readonly<Record<string, string>> = {
  p: 'rd',
  q: 'ld',
  b: 'ru',
  d: 'lu',
  '-': 'lr',
  '|': 'ud',
};

const paintText: Painter = (pen, { rect, element, origin = rect }) => {
  const text = staticTextOf(element) ?? '';
  const { is, x = 0, y = 0 } = element.shapes[0] ?? {};
  const { top } = centerOf(rect);
  if (is === 'line') return pen.line({ left: rect.left, top }, { left: rect.right, top }, 'control-border');
  if (is !== 'graphic')
    return pen.text(text, { ...rect, right: rect.right + cellWidth / 2, bottom: rect.top + cellHeight });
  for (const [index, character] of [...text].entries()) {
    const cell = rectOfCells(origin, { x: x + index, y, width: 1, height: 1 });
    const center = centerOf(cell);
    const ends = {
      l: { top, left: cell.left },
      r: { top, left: cell.right },
      u: { ...center, top: cell.top },
      d: { ...center, top: cell.bottom },
    };
    for (const way of graphics[character] ?? '') pen.line(center, ends[way as keyof typeof ends], 'faint');
    if (!graphics[character]) pen.text(character, cell);
  }
};

const painters: Record<Look, Painter> = {
  window: paintWindow,
  plain: () => undefined,
  grid: paintGrid,
  frame: paintFrame,
  folder: (pen, { rect }) => rule(pen, rect, rect.top + tabHeight - 1),
  tab: paintCaptioned,
  newTab: (pen, { rect }) => pen.mark('plus', centerOf(rect)),
  bar: (pen, { rect }) => rule(pen, rect, rect.bottom - 1),
  entry: paintCaptioned,
  list: paintList,
  column: paintColumn,
  summary: paintSummary,
  text: paintText,
  hbox: (pen, { rect }) => pen.box(inset(rect, -2, 0), { stroke: 'border', dash: [3, 2] }),
  widget: (pen, { rect, element, isSecondary, freeUntil }) =>
    paintWidget(pen, widgetRect(rect), element, isSecondary, freeUntil),
  stacked(pen, { rect, element, titleWidth = 0 }) {
    const line = inset(rect, 0, 4);
    if (titleWidth > 0)
      pen.text(
        shownValue(element.node, 'text', pen.strings) ?? '',
        rectAt(line, titleWidth - 8, cellHeight - 4),
      );
    paintWidget(pen, { ...line, left: line.left + titleWidth }, element);
  },
  subform(pen, { rect, element }) {
    pen.box(rect, { stroke: 'syntax-tag', radius: 6, dash: [4, 3] });
    const note = element.children.length === 0 ? ' was not found' : '';
    pen.text(
      `${typeLabel(element)} ${ownName(element)}${note}`,
      rectAt({ left: rect.left + 8, top: rect.top + 2 }, widthOf(rect) - 32, 20),
      { color: 'syntax-tag', size: 11 },
    );
  },
};

/** Paints what can be seen of a box and its children. */
export function paintBox(pen: Pen, box: Box, visible: Rect, near = inset(visible, -cellHeight)): void {
  if (!intersects(box.rect, near)) return;
  const paint = (): void => {
    painters[box.look](pen, box, visible);
    for (const child of box.children) paintBox(pen, child, visible, near);
  };
  if (box.element.node?.attributes.hidden && box.look !== 'newTab' && box.look !== 'plain')
    pen.faded(0.4, paint);
  else paint();
}
