import './source.css';
import type { DocumentState } from '../document/document-state';
import type { OpenDocument } from '../document/open-document';
import { host } from '../host/host';
import { themeValue, useTheme } from '../ui/theme';
import { applyEditorTheme } from './editor-theme';
import { keepColumnsWhileTyping } from './help/keep-columns';
import * as monaco from './monaco';

const options: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  ariaLabel: 'Source',
  automaticLayout: true,
  // On the desktop only a native menu can paste.
  contextmenu: !host.desktop,
  fixedOverflowWidgets: true,
  fontSize: 12,
  lineHeight: 18,
  padding: { top: 8, bottom: 8 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 0,
  // Help comes when it is asked for, so that typing pays nothing for it.
  quickSuggestions: false,
  wordBasedSuggestions: 'off',
  lightbulb: { enabled: monaco.editor.ShowLightbulbIconMode.Off },
  stickyScroll: { enabled: false },
  minimap: { enabled: false },
  guides: { indentation: false },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  // In a grid every column counts, so the editor types and removes nothing on its own.
  detectIndentation: false,
  autoIndent: 'keep',
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  useTabStops: false,
  unusualLineTerminators: 'off',
};

/** Out of the page, Monaco still reports a height of a few pixels. */
const leastHeight = 50;

/** Monaco's names for what moves the caret when the user has not. */
const automaticSources = new Set(['model', 'modelChange', 'restoreState']);

/**
 * The one editor, which shows the active document. It outlives the views that have no source pane, so that
 * scrolling and selection are still there when the pane comes back.
 */
class SourceEditor {
  private readonly element = document.createElement('div');
  private readonly editor: monaco.editor.IStandaloneCodeEditor;
  private shown: OpenDocument | undefined;
  private stopFollowing?: () => void;
  private isFollowing = false;
  /** A request that came while the editor had no size. */
  private waiting: DocumentState['revealed'];

  constructor() {
    this.element.className = 'source-editor';
    applyEditorTheme();
    this.editor = monaco.editor.create(this.element, { ...options, fontFamily: themeValue('font-mono') });
    keepColumnsWhileTyping(this.editor);
    useTheme.subscribe(applyEditorTheme);
    document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());
    this.editor.onDidLayoutChange(() => {
      // Left to itself, Monaco would show a frame of the old size, or an empty one.
      queueMicrotask(() => this.editor.render());
      if (this.waiting) requestAnimationFrame(() => this.follow(this.waiting));
    });
    this.editor.onDidFocusEditorText(() => this.noteFocus(true));
    this.editor.onDidBlurEditorText(() => this.noteFocus(false));
    this.editor.onDidChangeCursorPosition(({ position, source }) => {
      if (this.isFollowing) return;
      const byUser = source === 'mouse' || (this.editor.hasWidgetFocus() && !automaticSources.has(source));
      this.shown?.caretMoved({ offset: this.shown.source.model.getOffsetAt(position), byUser });
    });
  }

  show(next: OpenDocument | undefined): void {
    if (next === this.shown) return;
    if (this.shown) this.shown.source.viewState = this.editor.saveViewState();
    const hadFocus = this.editor.hasTextFocus();
    this.stopFollowing?.();
    this.noteFocus(false);
    this.shown = this.waiting = undefined;
    this.editor.setModel(next?.source.model ?? null);
    this.editor.restoreViewState(next?.source.viewState ?? null);
    this.shown = next;
    if (hadFocus) this.editor.focus();
    this.noteFocus(this.hasFocus());
    this.stopFollowing = next?.store.subscribe(({ revealed }, before) => {
      if (revealed !== before.revealed) this.follow(revealed);
    });
  }

  /** Puts the editor into the page, until the returned function is called. */
  attach(parent: HTMLElement): () => void {
    parent.append(this.element);
    return () => this.element.remove();
  }

  /** Runs one of Monaco's own commands, such as `actions.find`. */
  run(command: string): void {
    this.editor.focus();
    this.editor.trigger('keyboard', command, undefined);
  }

  hasFocus(): boolean {
    return this.editor.hasTextFocus();
  }

  private noteFocus(hasFocus: boolean): void {
    if (!this.shown) return;
    this.shown.source.hasFocus = hasFocus;
    // What takes the focus next must find the form as it was typed.
    if (!hasFocus) this.shown.catchUp();
  }

  private follow(request: DocumentState['revealed']): void {
    if (!request || !this.shown) return;
    const range = this.shown.source.rangeOf(request.range);
    this.isFollowing = true;
    this.editor.setPosition(range.getStartPosition());
    this.isFollowing = false;
    const isVisible = this.element.isConnected && this.editor.getLayoutInfo().height > leastHeight;
    this.waiting = isVisible ? undefined : request;
    if (!isVisible) return;
    // An earlier range may have scrolled the starts of the lines out of sight.
    this.editor.setScrollLeft(0, monaco.editor.ScrollType.Immediate);
    this.editor.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    if (request.takesFocus) this.editor.focus();
  }
}

let instance: SourceEditor | undefined;

export function sourceEditor(): SourceEditor {
  return (instance ??= new SourceEditor());
}
