import type { SourceFile } from '../../core/host/source-file';
import type { Range } from '../../core/text/range';
import type { Analysis, DocumentKind } from './analyze';
import type { ProjectEnvironment } from './project-environment';

export interface Caret {
  readonly offset: number;
  /** True after typing, a key or a click in the source; false when an edit, undo or `reveal` moved it. */
  readonly byUser: boolean;
}

export interface DocumentState extends Analysis {
  /** A document that was never saved has the path that it would be saved to. */
  readonly path: string;
  readonly kind: DocumentKind;
  /** As last read or saved; absent until there is a file. */
  readonly file: SourceFile | undefined;
  readonly environment: ProjectEnvironment;
  readonly text: string;
  readonly isDirty: boolean;
  readonly caret: Caret;
  /** The last request to show a range, which the editor follows. */
  readonly revealed?: { readonly range: Range; readonly takesFocus: boolean };
}
