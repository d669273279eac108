import { notifyActions } from '../actions/action-table';
import type { Preview } from './run/preview';

let shown: Preview | undefined;

/** The preview on screen. The action table asks here, so that it need not load the runtime. */
export function shownPreview(): Preview | undefined {
  return shown;
}

export function setShownPreview(preview: Preview | undefined): void {
  shown = preview;
  notifyActions();
}
