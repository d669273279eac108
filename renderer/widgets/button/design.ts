import type { Painter } from '../../canvas/paint/widget-parts';
import { captionOf, imageOf, widgetValue } from '../../canvas/scene/captions';
import { centerOf, rectAt, widthOf } from '../../canvas/scene/geometry';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect, element) => {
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

export const designs: Designs = { BUTTON: { icon: 'inspect', paint } };
