import { useStore } from 'zustand';
import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Intent } from '../../core/edit/intent';
import { ancestorsOf, type Element, type ElementId } from '../../core/edit/outline/element';
import { elementAt, sourceRanges } from '../../core/edit/outline/locate';
import { type Outline, outlineOf } from '../../core/edit/outline/outline';
import { runCommand } from '../../core/edit/run-command';
import { compileForm } from '../../core/form/compile-form';
import { remembered } from '../../core/text/remembered';
import { notifyActions } from '../actions/action-table';
import type { OpenDocument } from '../document/open-document';
import { sourceEditor } from '../source/editor';
import { offerToRenameInPrograms } from '../source/help/rename-in-programs';
import { notify } from '../ui/notices';

export interface DesignerState {
  readonly outline: Outline;
  /** In the order that they were chosen. */
  readonly selection: readonly Element[];
  /** The page on top, by its folder. */
  readonly pages: ReadonlyMap<ElementId, ElementId>;
  readonly zoom: number;
  /** Until the user has zoomed, the zoom follows the width of the view. */
  readonly hasZoomed?: boolean;
  /** In tab-order mode: the position, from 0, that the next click gives. */
  readonly nextTabStop?: number;
  /** What is being typed on the canvas: an element's text, or new text at a cell of it. */
  readonly typing?: { readonly id: ElementId; readonly cell?: { readonly x: number; readonly y: number } };
}

const typingPause = 200;

/** What the canvas and the panels share about one form: the selection, kept in step with the source. */
export class Designer {
  readonly store: StoreApi<DesignerState>;
  /** The same state for the panels, which wait for a pause in typing so that the source and the canvas need not. */
  readonly settled: StoreApi<DesignerState>;
  private isFollowingTyping = false;
  private settling?: number;
  /** What was selected before and after each command, by the version of the text, for undo and redo to bring back. */
  private readonly pastSelections = new Map<number, readonly ElementId[]>();

  static readonly of = remembered((document: OpenDocument) => new Designer(document));

  private constructor(readonly document: OpenDocument) {
    this.store = createStore<DesignerState>(() => ({
      outline: this.currentOutline(),
      selection: [],
      pages: new Map(),
      zoom: 1,
    }));
    this.settled = createStore<DesignerState>(() => this.state);
    document.store.subscribe(({ compiled, caret, text }, before) => {
      const hasChanged = compiled !== before.compiled;
      if (!compiled || (!hasChanged && !(caret.byUser && caret !== before.caret))) return;
      const outline = outlineOf(compiled);
      const kept = (text !== before.text && this.pastSelections.get(this.version)) || this.ids;
      const ids = caret.byUser && caret !== before.caret ? [elementAt(outline, caret.offset)?.id] : kept;
      this.isFollowingTyping =
        sourceEditor().hasFocus() && (text !== before.text || this.settling !== undefined);
      this.show(
        outline,
        ids.flatMap((id) => outline.get(id ?? '') ?? []),
      );
      this.isFollowingTyping = false;
    });
    this.store.subscribe(() => {
      clearTimeout(this.settling);
      if (this.isFollowingTyping) this.settling = window.setTimeout(() => this.settle(), typingPause);
      else this.settle();
    });
  }

  get state(): DesignerState {
    return this.store.getState();
  }

  get ids(): ElementId[] {
    return this.state.selection.map(({ id }) => id);
  }

  /** Selects elements and shows them in the source. */
  select(ids: readonly ElementId[]): void {
    const { outline } = this.state;
    const selection = ids.flatMap((id) => outline.get(id) ?? []);
    this.show(outline, selection);
    const last = selection.at(-1);
    const [range] = last ? sourceRanges(last, outline) : [];
    if (range) this.document.reveal(range);
  }

  toggle(id: ElementId): void {
    this.select(this.ids.includes(id) ? this.ids.filter((other) => other !== id) : [...this.ids, id]);
  }

  showPage(page: Element): void {
    this.store.setState({ pages: withPages(this.state.pages, [page]) });
  }

  /** Carries out an intent as one undo step. False, after telling the user why, when it is refused. */
  perform(intent: Intent): boolean {
    const refusal = this.attempt(intent);
    if (refusal) notify({ severity: 'info', message: refusal });
    return refusal === undefined;
  }

  /** The same, for a caller that shows the reason itself. */
  attempt(intent: Intent): string | undefined {
    this.document.catchUp();
    const result = runCommand(this.state.outline.form, intent);
    if ('refusal' in result) return result.refusal;
    if (intent.do === 'setHeader')
      void offerToRenameInPrograms(this.document, this.state.outline.form, result.form);
    this.pastSelections.set(this.version, this.ids);
    this.document.applyEdits(result.edits, result.form);
    this.pastSelections.set(this.version, result.selection);
    this.select(result.selection);
    for (const message of result.notices) notify({ severity: 'info', message });
    return undefined;
  }

  /** Undo and redo return to the numbers that the text had. */
  private get version(): number {
    return this.document.source.model.getAlternativeVersionId();
  }

  private settle(): void {
    this.settling = undefined;
    this.settled.setState(this.state, true);
    notifyActions();
  }

  private currentOutline(): Outline {
    const { compiled, path, text, environment } = this.document.state;
    return outlineOf(compiled ?? compileForm(path, text, environment));
  }

  private show(outline: Outline, selection: readonly Element[]): void {
    const old = this.state;
    const isSame =
      selection.length === old.selection.length &&
      selection.every((element, index) => element === old.selection[index]);
    if (outline === old.outline && isSame) return;
    this.store.setState({ outline, selection, pages: withPages(old.pages, selection) });
    this.document.highlight(selection.flatMap((element) => sourceRanges(element, outline)));
  }
}

/** Raises the pages that hold the elements. The same map is given back when they are on top already. */
function withPages(pages: DesignerState['pages'], elements: readonly Element[]): DesignerState['pages'] {
  const lineage = elements.slice(-1).flatMap((element) => [...ancestorsOf(element), element]);
  const raised = lineage.flatMap(({ kind, id, parent }) =>
    kind === 'PAGE' && parent && pages.get(parent.id) !== id ? [[parent.id, id] as const] : [],
  );
  return raised.length > 0 ? new Map([...pages, ...raised]) : pages;
}

export function useDesigner<Part>(designer: Designer, select: (state: DesignerState) => Part): Part {
  return useStore(designer.settled, select);
}

export interface DesignerProps {
  readonly designer: Designer;
}
