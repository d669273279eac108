import { valueOf } from '../../../core/edit/outline/element';
import { placeholder, type Painter } from '../../canvas/paint/widget-parts';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect, element, name) =>
  placeholder(pen, rect, `${name} · ${valueOf(element, 'componentType') ?? 'web page'}`);

export const designs: Designs = { WEBCOMPONENT: { icon: 'globe', paint } };
