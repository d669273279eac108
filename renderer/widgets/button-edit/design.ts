import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = { BUTTONEDIT: { icon: 'search', paint: entry('dots') } };
