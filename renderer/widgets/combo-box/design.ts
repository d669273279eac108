import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = { COMBOBOX: { icon: 'chevron-down', paint: entry('chevron') } };
