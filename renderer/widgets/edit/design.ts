import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = { EDIT: { icon: 'symbol-string', paint: entry() } };
