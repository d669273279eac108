import type { Range } from '../../core/text/range';
import type { OpenDocument } from '../document/open-document';
import { activate, showsSource, showView } from './workspace';

/** Puts the user's caret at a range, in a view that has the source. */
export function showInSource(document: OpenDocument, range: Range): void {
  activate(document);
  if (!showsSource()) showView('split');
  document.goTo(range);
}
