import { firstLine, type Painter } from '../../canvas/paint/widget-parts';
import { inset, widthOf } from '../../canvas/scene/geometry';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect) => {
  const bar = inset(firstLine(rect), 0, 7);
  pen.box(bar, { fill: 'border' });
  pen.box({ ...bar, right: bar.left + widthOf(bar) * 0.6 }, { fill: 'accent' });
};

export const designs: Designs = { PROGRESSBAR: { icon: 'loading', paint } };
