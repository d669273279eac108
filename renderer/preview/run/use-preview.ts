import { useEffect, useState } from 'react';
import { remembered } from '../../../core/text/remembered';
import { notifyActions } from '../../actions/action-table';
import type { OpenDocument } from '../../document/open-document';
import { useWorkspace } from '../../workspace/workspace';
import { setShownPreview, shownPreview } from '../shown-preview';
import { hasMain } from './find-programs';
import { Preview } from './preview';

/** How long after a keystroke in a source the preview follows. */
const editDelay = 250;

/** A document's options outlast the showing of its preview. */
const ownPreview = remembered((document: OpenDocument) => new Preview(document));
let panes = 0;

function previewFor(document: OpenDocument): Preview {
  const shown = shownPreview();
  const isOpen = shown && useWorkspace.getState().documents.includes(shown.document);
  return isOpen && shown.staysBeside(document) ? shown : ownPreview(document);
}

/** Runs again when the user asks, and follows the texts of both documents and the project's files. */
function follow(preview: Preview, active: OpenDocument): () => void {
  let timer: number | undefined;
  const refreshUnlessStopped = (): void => {
    if (preview.state.session?.state.outcome?.reason !== 'stopped') void preview.refresh();
  };
  const watches = [...new Set([preview.document, active])].map((document) =>
    document.store.subscribe((now, before) => {
      if (now.text === before.text && now.environment === before.environment) return;
      clearTimeout(timer);
      timer = window.setTimeout(refreshUnlessStopped, editDelay);
    }),
  );
  const restarts = useWorkspace.subscribe((now, before) => {
    if (now.runCount === before.runCount) return;
    clearTimeout(timer);
    const { kind, path, text } = active.state;
    preview.start(kind === 'program' && hasMain(text) ? { program: path } : {});
  });
  return () => {
    clearTimeout(timer);
    for (const end of [...watches, restarts]) end();
  };
}

/** The preview to show beside a document, running for as long as a pane shows it. */
export function usePreview(document: OpenDocument): Preview {
  const [preview] = useState(() => previewFor(document));
  useEffect(() => {
    panes++;
    if (shownPreview() !== preview) {
      shownPreview()?.close();
      setShownPreview(preview);
      preview.start();
    }
    const ends = [follow(preview, document), preview.store.subscribe(notifyActions)];
    return () => {
      for (const end of ends) end();
      panes--;
      // The pane of the next document may take the run over.
      setTimeout(() => {
        if (panes > 0) return;
        shownPreview()?.close();
        setShownPreview(undefined);
      });
    };
  }, [preview, document]);
  return preview;
}
