import type { Completion, Explanation, Fix, OutlineEntry } from '../../../core/help/help';
import type { Diagnostic } from '../../../core/text/diagnostic';
import type { Location } from '../../../core/text/range';
import type { DocumentState } from '../../document/document-state';

/** What core offers for one language. Any of it may read files, and is asked again once they are there. */
export interface LanguageHelp {
  complete(state: DocumentState, offset: number): Completion | undefined;
  definition(state: DocumentState, offset: number): Location | undefined;
  outline(state: DocumentState): readonly OutlineEntry[];
  fixes(state: DocumentState, diagnostic: Diagnostic): readonly Fix[];
  explain?(state: DocumentState, offset: number): Explanation | undefined;
  references?(state: DocumentState, offset: number): readonly Location[];
}
