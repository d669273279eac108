import { valueOf } from '../../../core/edit/outline/element';
import { placeholder, type Painter } from '../../canvas/paint/widget-parts';
import { imageOf } from '../../canvas/scene/captions';
import type { Designs } from '../designs';

const paint: Painter = (pen, rect, element, name) => {
  const source = imageOf(element);
  if (!source || !pen.image(source, rect, 'muted', valueOf(element, 'autoScale') !== undefined))
    placeholder(pen, rect, source ?? name, 'picture');
};

export const designs: Designs = {
  IMAGE: { icon: 'file-media', paint },
  STATIC_IMAGE: { icon: 'file-media', paint },
};
