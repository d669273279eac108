import { entry } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

export const designs: Designs = {
  DATEEDIT: { icon: 'calendar', paint: entry('calendar') },
  DATETIMEEDIT: { icon: 'history', paint: entry('calendar') },
};
