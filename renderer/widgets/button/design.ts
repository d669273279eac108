import type { Painter } from '../../canvas/paint/widget-parts';
import { captionOf, imageOf, widgetValue } from '../../canvas/scene/captions';
import { centerOf, rectAt, widthOf } from '../../canvas/scene/geometry';
import type { Designs } from '../designs';

/** In pixels. A button that is narrower than `leastForBoth` has room only for its caption. */
const iconSize = 14;
const iconGap = 6;
const padding = 3;
const leastForBoth = 56;

const paint: Painter = (pen, rect, element) => {
  const source = imageOf(element);
  const caption = source && !widgetValue(element, 'text', pen.strings) ? '' : captionOf(element, pen.strings);
  const hasImage = source !== undefined && (caption === '' || widthOf(rect) > leastForBoth);
  const imageWidth = hasImage ? iconSize + (caption ? iconGap : 0) : 0;
  const left = Math.max(rect.left + padding, centerOf(rect).left - (imageWidth + pen.textWidth(caption)) / 2);
  pen.box(rect, { fill: 'panel', stroke: 'control-border', radius: 5 });
  const icon = rectAt({ left, top: centerOf(rect).top - iconSize / 2 }, iconSize, iconSize);
  if (hasImage && !pen.image(source, icon, 'text')) pen.mark('picture', centerOf(icon));
  pen.text(caption, { ...rect, left: left + imageWidth, right: rect.right - padding });
};

export const designs: Designs = { BUTTON: { icon: 'inspect', paint } };
