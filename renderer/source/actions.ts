import type { Action } from '../actions/action';
import { usePreferences } from '../ui/preferences';
import { activeDocument, showsSource } from '../workspace/workspace';
import { sourceEditor } from './editor';

function editorAction(id: string, label: string, command: string, shortcuts?: string[]): Action {
  const isEnabled = (): boolean => activeDocument() !== undefined && showsSource();
  return { id, label, shortcuts, menu: ['Edit', 8], isEnabled, run: () => sourceEditor().run(command) };
}

function helpAction(id: string, label: string, command: string, shortcut: string, only?: 'form'): Action {
  const kinds: readonly unknown[] = only ? [only] : ['form', 'program'];
  return {
    ...editorAction(id, label, command, [shortcut]),
    menu: ['Edit', 9],
    isEnabled: () => kinds.includes(activeDocument()?.state.kind) && showsSource(),
  };
}

function selectAll(): void {
  const focused = document.activeElement;
  if (!sourceEditor().hasFocus()) {
    if (focused instanceof HTMLInputElement || focused instanceof HTMLTextAreaElement)
      return focused.select();
    // Whatever else has things to select, such as the canvas, takes this event.
    const isTaken = focused?.dispatchEvent(new Event('selectall', { cancelable: true })) === false;
    if (isTaken || !showsSource()) return;
  }
  sourceEditor().run('editor.action.selectAll');
}

export const actions: readonly Action[] = [
  { id: 'edit.selectAll', label: 'Select All', shortcuts: ['Mod+A'], menu: ['Edit', 7], run: selectAll },
  editorAction('source.find', 'Find', 'actions.find', ['Mod+F']),
  editorAction('source.replace', 'Replace', 'editor.action.startFindReplaceAction'),
  editorAction('source.goToLine', 'Go to Line…', 'editor.action.gotoLine', ['Ctrl+G']),
  editorAction('source.nextProblem', 'Next Problem', 'editor.action.marker.next', ['F8']),
  helpAction('source.complete', 'Complete', 'editor.action.triggerSuggest', 'Ctrl+Space'),
  helpAction('source.quickFix', 'Quick Fix…', 'editor.action.quickFix', 'Mod+.'),
  helpAction('source.definition', 'Go to Definition', 'editor.action.revealDefinition', 'F12'),
  helpAction('source.references', 'Go to References', 'editor.action.goToReferences', 'Shift+F12', 'form'),
  helpAction('source.symbol', 'Go to Symbol…', 'editor.action.quickOutline', 'Mod+Shift+O'),
  helpAction('source.rename', 'Rename in Source…', 'editor.action.rename', 'F2', 'form'),
  {
    id: 'source.keepColumns',
    label: 'Keep Grid Columns While Typing',
    menu: ['Edit', 9],
    isChecked: () => usePreferences.getState().keepsColumns,
    run: () => usePreferences.setState(({ keepsColumns }) => ({ keepsColumns: !keepsColumns })),
  },
];
