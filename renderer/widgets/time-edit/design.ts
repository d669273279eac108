import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = { TIMEEDIT: { icon: 'watch', paint: entry('clock') } };
