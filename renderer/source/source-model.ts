import type { Diagnostic } from '../../core/text/diagnostic';
import type { Range } from '../../core/text/range';
import type { TextEdit } from '../../core/text/text-edit';
import type { DocumentKind } from '../document/analyze';
import { languageOf } from './languages';
import * as monaco from './monaco';

/** A Monaco model, spoken to in offsets. */
export class SourceModel {
  readonly model: monaco.editor.ITextModel;
  /** Scrolling and selection, kept while another tab is shown. */
  viewState: monaco.editor.ICodeEditorViewState | null = null;
  /** Whether the editor shows it and takes the keys. */
  hasFocus = false;
  private highlights: string[] = [];
  private cached: { version: number; text: string };

  constructor(text: string, kind: DocumentKind, onChange: () => void) {
    this.model = monaco.editor.createModel(text, languageOf(kind));
    // On Windows a text of one line would get CRLF, and every offset after an Enter would be wrong.
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.model.updateOptions({
      tabSize: 8,
      indentSize: 2,
      insertSpaces: true,
      trimAutoWhitespace: false,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.cached = { version: this.model.getVersionId(), text };
    this.model.onDidChangeContent(onChange);
  }

  get text(): string {
    const version = this.model.getVersionId();
    if (version !== this.cached.version) this.cached = { version, text: this.model.getValue() };
    return this.cached.text;
  }

  rangeOf({ start, end }: Range): monaco.Range {
    return monaco.Range.fromPositions(this.model.getPositionAt(start), this.model.getPositionAt(end));
  }

  applyEdits(edits: readonly TextEdit[]): void {
    const changes = edits.filter(({ start, end, text }) => this.text.slice(start, end) !== text);
    if (changes.length === 0) return;
    const operations = changes.map((edit) => ({ range: this.rangeOf(edit), text: edit.text }));
    this.model.pushStackElement();
    this.model.pushEditOperations(null, operations, () => null);
    this.model.pushStackElement();
  }

  /** Replaces the text and forgets its history. */
  reset(text: string): void {
    this.model.setValue(text);
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
  }

  highlight(ranges: readonly Range[]): void {
    if (this.model.isDisposed()) return;
    const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
    const options = { className: 'source-highlight', stickiness };
    const decorations = ranges.map((range) => ({ range: this.rangeOf(range), options }));
    this.highlights = this.model.deltaDecorations(this.highlights, decorations);
  }

  mark(diagnostics: readonly Diagnostic[]): void {
    const markers = diagnostics.map(({ severity, code, message, location }) => ({
      ...this.rangeOf(location),
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      code: code === null ? undefined : String(code),
      message,
    }));
    monaco.editor.setModelMarkers(this.model, 'formwright', markers);
  }

  setKind(kind: DocumentKind): void {
    monaco.editor.setModelLanguage(this.model, languageOf(kind));
  }

  dispose(): void {
    this.model.dispose();
  }
}
