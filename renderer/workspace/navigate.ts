import type { Location, Range } from '../../core/text/range';
import type { OpenDocument } from '../document/open-document';
import { openPath } from './open';
import { activate, showsSource, showView } from './workspace';

/** Puts the user's caret at a range, in a view that has the source. */
export function showInSource(document: OpenDocument, range: Range): void {
  activate(document);
  if (!showsSource()) showView('split');
  document.goTo(range);
}

/** Does the same in any file, which gets a tab if it has none. */
export async function goTo(location: Location): Promise<void> {
  const document = await openPath(location.path);
  if (document) showInSource(document, location);
}
