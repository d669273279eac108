import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = { SPINEDIT: { icon: 'unfold', paint: entry('spin') } };
