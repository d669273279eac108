import { placeholder } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = {
  CANVAS: { icon: 'paintcan', paint: (pen, rect, _, name) => placeholder(pen, rect, name) },
};
