import type { Element } from '../../../core/edit/outline/element';
import type { Box } from './box';
import type { Scene } from './scene';

/**
 * Has a scene paint `element` in place of the one with its id, for the one frame before its form is compiled again.
 * It stays as it is where the new caption has no room, since that moves other things.
 */
export function retypeItem(scene: Scene, element: Element): boolean {
  const boxes = scene.boxesOf(element.id);
  const need = scene.context.needOf(element);
  const hasRoom = ({ rect, freeUntil = rect.right }: Box): boolean =>
    !need || rect.left + need.width <= (need.mayRunOn ? freeUntil : rect.right);
  if (!boxes.every(hasRoom)) return false;
  for (const box of boxes) box.element = element;
  return true;
}
