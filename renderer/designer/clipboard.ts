import { copyElements, itemsMark } from '../../core/edit/commands/copy';
import { entriesMark } from '../../core/edit/commands/copy-entries';
import { targetAfter, targetBelow } from '../../core/edit/commands/paste';
import type { Target } from '../../core/edit/intent';
import { isGrid } from '../../core/edit/outline/element';
import { Refusal } from '../../core/edit/refusal';
import { notify } from '../ui/notices';
import type { Designer } from './designer';

/** A browser may refuse to read the clipboard for a menu item, so what was copied last is kept here too. */
let lastClip = '';

function clipOf(designer: Designer): string | undefined {
  if (designer.ids.length === 0) return undefined;
  try {
    return (lastClip = copyElements(designer.state.outline.form, designer.ids));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    notify({ severity: 'info', message: error.message });
    return undefined;
  }
}

/**
 * Where new things go: items into a selected container, and anything else after the selection.
 * `hasCaption` is given for a single new item, which lines up with the captions or with the fields.
 */
export function insertionTarget({ state }: Designer, isItem: boolean, hasCaption?: boolean): Target {
  const last = state.selection.at(-1);
  const holdsItems = last && (last.role === 'container' || last.role === 'region' || last.role === 'hbox');
  if (!last || last.role === 'menu' || last.role === 'record' || !last.parent)
    return { into: state.outline.root.id };
  if (holdsItems && (isItem || last.kind === 'PAGE' || last.kind === 'FOLDER' || isGrid(last)))
    return { into: last.id };
  return hasCaption === undefined ? targetAfter(state.selection) : targetBelow(state.selection, hasCaption);
}

function pasteText(designer: Designer, clip: string, target?: Target): void {
  const entry = clip.startsWith(entriesMark) ? designer.ids.at(-1) : undefined;
  designer.perform({
    do: 'paste',
    clip,
    target: entry ? { into: entry } : (target ?? insertionTarget(designer, clip.startsWith(itemsMark))),
  });
}

export async function copy(designer: Designer, removes: boolean): Promise<void> {
  const clip = clipOf(designer);
  if (clip === undefined) return;
  if (removes) designer.perform({ do: 'remove', ids: designer.ids });
  await navigator.clipboard.writeText(clip).catch(() => undefined);
}

export async function paste(designer: Designer, target?: Target): Promise<void> {
  pasteText(designer, await navigator.clipboard.readText().catch(() => lastClip), target);
}

/**
 * Makes the system's Cut, Copy and Paste work on the selection while `element` has the focus, until the
 * returned function is called. Browsers send these events to wherever text was last selected, not to the focus.
 */
export function takeClipboardEvents(designer: Designer, element: HTMLElement): () => void {
  const stop = new AbortController();
  const handle = (event: ClipboardEvent): void => {
    if (document.activeElement !== element) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'paste') return pasteText(designer, event.clipboardData?.getData('text/plain') ?? '');
    const clip = clipOf(designer);
    if (clip === undefined) return;
    event.clipboardData?.setData('text/plain', clip);
    if (event.type === 'cut') designer.perform({ do: 'remove', ids: designer.ids });
  };
  for (const type of ['cut', 'copy', 'paste'] as const)
    window.addEventListener(type, handle, { capture: true, signal: stop.signal });
  return () => stop.abort();
}
