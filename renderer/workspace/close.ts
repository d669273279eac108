import type { OpenDocument } from '../document/open-document';
import { ask } from '../ui/ask';
import { commitFieldTyping } from './field-typing';
import { dropUnsaved } from './keep-unsaved';
import { save } from './save';
import { activate, changedDocuments, removeDocument, useWorkspace } from './workspace';

/** Whether a document may go: it is saved, or the user gives up its changes. */
async function mayClose(document: OpenDocument): Promise<boolean> {
  commitFieldTyping();
  if (!document.state.isDirty) return true;
  activate(document);
  const choice = await ask({
    title: `Save the changes to ${document.name}?`,
    message: 'They are lost if you do not save them.',
    choices: ['Save', 'Don’t Save'],
  });
  return choice === 'Save' ? save(document) : choice !== undefined;
}

export async function closeDocument(document: OpenDocument): Promise<void> {
  if (await mayClose(document)) removeDocument(document);
}

export async function mayCloseWindow(): Promise<boolean> {
  for (const document of useWorkspace.getState().documents) if (!(await mayClose(document))) return false;
  await dropUnsaved();
  return true;
}

export function hasUnsavedWork(): boolean {
  return changedDocuments().length > 0;
}
