import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = { TEXTEDIT: { icon: 'note', paint: entry() } };
