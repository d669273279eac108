import type { Element } from '../../../core/edit/outline/element';
import type { Pen } from '../../canvas/paint/pen';
import type { Painter } from '../../canvas/paint/widget-parts';
import { captionOf, imageOf, widgetValue } from '../../canvas/scene/captions';
import { centerOf, rectAt, widthOf } from '../../canvas/scene/geometry';
import type { Designs, Measure } from '../designs';

const iconSize = 14;
const iconGap = 6;
const leastPadding = 3;
const padding = 7;

function faceOf(pen: Pen, element: Element): { source?: string; caption: string; imageWidth: number } {
  const source = imageOf(element);
  const caption = source && !widgetValue(element, 'text', pen.strings) ? '' : captionOf(element, pen.strings);
  return { source, caption, imageWidth: source ? iconSize + (caption ? iconGap : 0) : 0 };
}

const paint: Painter = (pen, rect, element) => {
  const { source, caption, imageWidth } = faceOf(pen, element);
  const captionWidth = pen.textWidth(caption);
  // Where there is no room for both, the caption says more.
  const hasImage = source && (!caption || imageWidth + captionWidth + 2 * leastPadding <= widthOf(rect));
  const indent = hasImage ? imageWidth : 0;
  const left = Math.max(rect.left + leastPadding, centerOf(rect).left - (indent + captionWidth) / 2);
  pen.box(rect, { fill: 'panel', stroke: 'control-border', radius: 5 });
  const icon = rectAt({ left, top: centerOf(rect).top - iconSize / 2 }, iconSize, iconSize);
  if (hasImage && !pen.image(source, icon, 'text')) pen.mark('picture', centerOf(icon));
  pen.text(caption, { ...rect, left: left + indent, right: rect.right - leastPadding });
};

const need: Measure = (pen, element) => {
  const { caption, imageWidth } = faceOf(pen, element);
  return { width: imageWidth + pen.textWidth(caption) + 2 * (caption ? padding : leastPadding) };
};

export const designs: Designs = { BUTTON: { icon: 'inspect', paint, need } };
