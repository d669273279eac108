import type { Action } from '../actions/action';
import { activeDocument, showsSource } from '../workspace/workspace';
import { sourceEditor } from './editor';

function editorAction(id: string, label: string, command: string, shortcuts?: string[]): Action {
  const isEnabled = (): boolean => activeDocument() !== undefined && showsSource();
  return { id, label, shortcuts, menu: ['Edit', 8], isEnabled, run: () => sourceEditor().run(command) };
}

function selectAll(): void {
  if (sourceEditor().hasFocus()) sourceEditor().run('editor.action.selectAll');
  else if (document.activeElement instanceof HTMLInputElement) document.activeElement.select();
  else if (document.activeElement instanceof HTMLTextAreaElement) document.activeElement.select();
  // Whatever else has things to select, such as the canvas, takes this event.
  else if (document.activeElement?.dispatchEvent(new Event('selectall', { cancelable: true })) === false)
    return;
  else if (showsSource()) sourceEditor().run('editor.action.selectAll');
}

export const actions: readonly Action[] = [
  { id: 'edit.selectAll', label: 'Select All', shortcuts: ['Mod+A'], menu: ['Edit', 7], run: selectAll },
  editorAction('source.find', 'Find', 'actions.find', ['Mod+F']),
  editorAction('source.replace', 'Replace', 'editor.action.startFindReplaceAction'),
  editorAction('source.goToLine', 'Go to Line…', 'editor.action.gotoLine', ['Ctrl+G']),
  editorAction('source.nextProblem', 'Next Problem', 'editor.action.marker.next', ['F8']),
];
