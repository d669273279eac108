import type { Element } from '../../../core/edit/outline/element';
import { isList } from '../../../core/form/catalog/item-types';
import { designOf } from '../../widgets/designs';
import type { Need, SceneContext } from '../scene/box';
import { captionOf, shownValue } from '../scene/captions';
import { columnWidth, summaryWidth } from './lists';
import type { Pen } from './pen';

/** A caption that is longer than this is a paragraph, and is cut rather than pull the form apart. */
const mostWidth = 480;

function needOf(pen: Pen, element: Element): Need | undefined {
  const { role, item } = element;
  if (role === 'column') return { width: columnWidth(pen, element) };
  if (role === 'aggregate') return { width: summaryWidth(pen, element) };
  if (role !== 'region') return item && designOf(item.kind)?.need?.(pen, element);
  const title = isList(element.kind ?? '') ? undefined : shownValue(element.node, 'text', pen.strings);
  return title ? { width: pen.textWidth(title, { isBold: true }) + 30 } : undefined;
}

/** Tells the layout how much room the painters will want. */
export function sceneContext(pen: Pen, pages: SceneContext['pages'], isUniform = false): SceneContext {
  return {
    pages,
    captionOf: (element) => captionOf(element, pen.strings),
    titleOf: ({ node }) => shownValue(node, 'text', pen.strings) ?? '',
    textWidth: (text) => Math.min(mostWidth, pen.textWidth(text, { isBold: true })),
    needOf(element) {
      const need = isUniform ? undefined : needOf(pen, element);
      return need && need.width > mostWidth ? { ...need, width: mostWidth } : need;
    },
  };
}
