import type { Element } from '../../core/edit/outline/element';
import { foreignSourceOf, sourceRanges } from '../../core/edit/outline/locate';
import { showInSource } from '../workspace/navigate';
import { openPath } from '../workspace/open';
import type { Designer } from './designer';

/** Takes the user to where an element is written, in whichever file that is. */
export async function openSource({ document, state }: Designer, element: Element): Promise<void> {
  const location = foreignSourceOf(element, state.outline)?.location;
  const range = location ?? sourceRanges(element, state.outline)[0];
  const owner = location && location.path !== document.state.path ? await openPath(location.path) : document;
  if (owner && range) showInSource(owner, range);
}
