import { tabStops, takesFocus } from '../../../core/edit/commands/tab-order';
import type { Element } from '../../../core/edit/outline/element';
import type { Designer } from '../../designer/designer';

/** In tab-order mode, gives an element the next number, or goes on from the number that it has. */
export function setNextTabStop(designer: Designer, element: Element, continuesAfter: boolean): void {
  const { nextTabStop = 0, outline } = designer.state;
  if (!takesFocus(element)) return designer.select([element.id]);
  const stops = tabStops(outline);
  const position = continuesAfter
    ? stops.indexOf(element)
    : Math.min(nextTabStop, stops.filter((stop) => stop !== element).length);
  if (continuesAfter || designer.perform({ do: 'setTabStop', id: element.id, position }))
    designer.store.setState({ nextTabStop: position + 1 });
}
