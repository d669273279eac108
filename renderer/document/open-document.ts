import { basename } from 'pathe';
import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { CompiledForm } from '../../core/form/compile-form';
import type { SourceFile } from '../../core/host/source-file';
import type { Diagnostic } from '../../core/text/diagnostic';
import type { Range } from '../../core/text/range';
import { editBetween, type TextEdit } from '../../core/text/text-edit';
import { SourceModel } from '../source/source-model';
import { afterPaint } from '../ui/after-paint';
import { analyze, kindOf, type Analysis } from './analyze';
import type { Caret, DocumentState } from './document-state';
import type { ProjectEnvironment } from './project-environment';

let lastId = 0;

/**
 * A document in a tab. Its text, in Monaco's model, is its only state; the store holds what follows from it. While the
 * user types in a form, the store follows once the key is painted, so that no compile stands between the two.
 */
export class OpenDocument {
  readonly id = ++lastId;
  readonly store: StoreApi<DocumentState>;
  readonly source: SourceModel;
  /** Tells of each typed text at once, ahead of the store. */
  readonly typed = createStore<string>(() => '');
  /** Present while the store is behind the text. */
  private lag?: { readonly cancel: () => void; caret?: Caret };
  private foreseen?: CompiledForm;
  private savedText: string | undefined;

  constructor(environment: ProjectEnvironment, text: string, file?: SourceFile, analysis?: Analysis) {
    const path = environment.documentPath;
    const kind = kindOf(path);
    const caret = { offset: 0, byUser: false };
    this.savedText = text;
    this.source = new SourceModel(text, kind, () => this.followText());
    this.store = createStore<DocumentState>(() => ({
      ...{ path, kind, file, environment, text, isDirty: false, caret },
      ...(analysis ?? analyze(path, text, environment)),
    }));
    this.afterAnalysis();
  }

  /** Always of the present text. */
  get state(): DocumentState {
    this.catchUp();
    return this.store.getState();
  }

  get name(): string {
    return basename(this.state.path);
  }

  /**
   * Makes exactly one undo step, which never merges with typing. `state` is current when this returns. A caller that
   * has compiled the outcome already passes that, which saves compiling it again.
   */
  applyEdits(edits: readonly TextEdit[], outcome?: CompiledForm): void {
    this.foreseen = outcome;
    this.source.applyEdits(edits);
    this.catchUp();
    this.foreseen = undefined;
  }

  /** As one undo step, which leaves the caret and the marks alone where the two texts start and end alike. */
  replaceText(text: string): void {
    const edit = editBetween(this.state.text, text);
    const { offset } = this.state.caret;
    const growth = text.length - this.state.text.length;
    this.applyEdits([edit]);
    // The editor is silent about a caret that keeps its line and column.
    if (offset > edit.end) this.caretMoved({ offset: offset + growth, byUser: false });
  }

  /** Marks ranges in the source, in place of those marked before. They move with later edits. */
  highlight(ranges: readonly Range[]): void {
    this.source.highlight(ranges);
  }

  /** Scrolls the source to a range and puts the caret at its start, leaving the focus where it is. */
  reveal(range: Range): void {
    this.catchUp();
    this.store.setState({
      caret: { offset: range.start, byUser: false },
      revealed: { range, takesFocus: false },
    });
  }

  /** Takes the user to a range, as if they had clicked there. */
  goTo(range: Range): void {
    this.catchUp();
    this.store.setState({
      caret: { offset: range.start, byUser: true },
      revealed: { range, takesFocus: true },
    });
  }

  /** For the editor, which may report the caret before the model reports the text. */
  caretMoved(caret: Caret): void {
    this.followText();
    if (this.lag) this.lag.caret = caret;
    else this.store.setState({ caret });
  }

  /** Takes the diagnostics of a program's present text, which are worked out when typing pauses. */
  report(diagnostics: readonly Diagnostic[]): void {
    if (this.source.model.isDisposed()) return;
    this.store.setState({ diagnostics });
    this.afterAnalysis();
  }

  /** Records that `file` is what the disk now holds. */
  markSaved(file: SourceFile): void {
    this.savedText = file.text;
    this.store.setState({ file, isDirty: this.state.text !== file.text });
  }

  /** Records that the text is on no disk, so that it counts as changed until it is saved. */
  markUnsaved(): void {
    this.savedText = undefined;
    this.store.setState({ isDirty: true });
  }

  /** Moves to a changed project, or to another path. */
  setEnvironment(environment: ProjectEnvironment): void {
    const path = environment.documentPath;
    this.source.setKind(kindOf(path));
    this.update({ path, kind: kindOf(path), environment });
  }

  /** Brings the store up to the text now, if it is behind. */
  catchUp(): void {
    const { lag } = this;
    if (!lag) return;
    lag.cancel();
    this.lag = undefined;
    this.takeText(lag.caret && { caret: lag.caret });
  }

  dispose(): void {
    this.lag?.cancel();
    this.lag = undefined;
    this.source.dispose();
  }

  private followText(): void {
    const { text, hasFocus } = this.source;
    const stored = this.store.getState();
    if (!this.lag && text === stored.text) return;
    if (!this.lag && (!hasFocus || stored.kind !== 'form')) return this.takeText();
    this.lag ??= { cancel: afterPaint(() => this.catchUp()) };
    this.typed.setState(text, true);
  }

  private takeText(changes?: Partial<DocumentState>): void {
    const { text } = this.source;
    this.update({ ...changes, text, isDirty: text !== this.savedText });
  }

  private update(changes: Partial<DocumentState>): void {
    if (this.source.model.isDisposed()) return;
    const { path, text, environment } = { ...this.state, ...changes };
    // The marks of the last check move with the text until the next one is done.
    if (kindOf(path) === 'program' && this.state.kind === 'program') return this.store.setState(changes);
    const compiled = this.foreseen;
    const analysis =
      compiled?.text === text
        ? { compiled, diagnostics: compiled.diagnostics }
        : analyze(path, text, environment);
    this.store.setState({ ...changes, ...analysis });
    this.afterAnalysis();
  }

  private afterAnalysis(): void {
    const { path, diagnostics, environment } = this.state;
    // Until the files arrive, the diagnostics would call them missing.
    if (environment.files.isLoading)
      void environment.files.settle(() => undefined).then(() => this.update({}));
    else this.source.mark(diagnostics.filter(({ location }) => location.path === path));
  }
}

/** Renders again when the selected part of a document's state changes. */
export function useDocument<Part>(document: OpenDocument, select: (state: DocumentState) => Part): Part {
  return useStore(document.store, select);
}

/** What every part of the workbench is given. Most are mounted afresh for another document. */
export interface DocumentProps {
  readonly document: OpenDocument;
}
