import type { Painter } from '../../canvas/paint/widget-parts';
import { centerOf, rectAt, widthOf } from '../../canvas/scene/geometry';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect) => {
  const { top } = centerOf(rect);
  const knob = rect.left + widthOf(rect) * 0.4;
  pen.box({ ...rect, top: top - 2, bottom: top + 2 }, { fill: 'control-border' });
  pen.box({ left: rect.left, right: knob, top: top - 2, bottom: top + 2 }, { fill: 'accent' });
  pen.box(rectAt({ left: knob - 6, top: top - 6 }, 12, 12), { fill: 'surface', stroke: 'accent', radius: 6 });
};

export const designs: Designs = { SLIDER: { icon: 'settings', paint } };
