import { ownName } from '../../../core/edit/outline/describe';
import type { Element } from '../../../core/edit/outline/element';
import { designOf } from '../../widgets/designs';
import type { Rect } from '../scene/geometry';
import type { Pen } from './pen';
import { entry, placeholder } from './widget-parts';

const plainEntry = entry();

/** A caption that is longer than its tag may run on to `textRight`, as its widget would grow when the form runs. */
export function paintWidget(
  pen: Pen,
  rect: Rect,
  element: Element,
  isCopy = false,
  textRight = rect.right,
): void {
  const name = isCopy ? '' : (ownName(element) ?? '');
  if (element.item) (designOf(element.item.kind)?.paint ?? plainEntry)(pen, rect, element, name, textRight);
  else placeholder(pen, rect, name);
}
