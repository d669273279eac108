import type { Action } from '../actions/action';
import type { OpenDocument } from '../document/open-document';
import { isDialogOpen } from '../ui/dialog';
import { allowChosenFolder } from './allow-folder';
import { closeDocument } from './close';
import { commitFieldTyping, hasFieldTyping } from './field-typing';
import { newDocument, openChosenFiles } from './open';
import { save, saveAs } from './save';
import {
  activate,
  activeDocument,
  showView,
  supportsView,
  useWorkspace,
  viewLabels,
  viewOf,
  type View,
} from './workspace';

type Behaviour = Pick<Action, 'isEnabled' | 'run'>;

function onDocument(run: (document: OpenDocument) => unknown): Behaviour {
  return {
    isEnabled: () => activeDocument() !== undefined,
    run() {
      const document = activeDocument();
      return document && run(document);
    },
  };
}

function throughHistory(direction: 'undo' | 'redo'): Behaviour {
  const isForField = (): boolean => hasFieldTyping() || isDialogOpen();
  const can = direction === 'undo' ? 'canUndo' : 'canRedo';
  return {
    isEnabled: () => hasFieldTyping() || activeDocument()?.source.model[can]() === true,
    run: () => (isForField() ? document.execCommand(direction) : activeDocument()?.source.model[direction]()),
  };
}

function toTab(step: number): Behaviour {
  return onDocument((document) => {
    const { documents } = useWorkspace.getState();
    activate(documents.at((documents.indexOf(document) + step) % documents.length) ?? document);
  });
}

function runPreview(): void {
  commitFieldTyping();
  useWorkspace.setState(({ runCount }) => ({ view: 'preview', runCount: runCount + 1 }));
}

const viewActions = (Object.keys(viewLabels) as View[]).map((view, index): Action => ({
  id: `view.${view}`,
  label: `${viewLabels[view]} View`,
  shortcuts: [`Mod+${index + 1}`],
  menu: ['View', 1],
  isEnabled: () => supportsView(activeDocument(), view),
  isChecked: () => viewOf() === view,
  run: () => showView(view),
}));

export const actions: readonly Action[] = [
  {
    id: 'file.new',
    label: 'New Untitled Form',
    icon: 'file',
    shortcuts: ['Mod+Shift+N'],
    menu: ['File', 0],
    run: () => newDocument(),
  },
  {
    id: 'file.open',
    label: 'Open…',
    icon: 'folder-opened',
    shortcuts: ['Mod+O'],
    menu: ['File', 0],
    run: openChosenFiles,
  },
  {
    id: 'file.save',
    label: 'Save',
    icon: 'save',
    shortcuts: ['Mod+S'],
    menu: ['File', 1],
    ...onDocument(save),
  },
  {
    id: 'file.saveAs',
    label: 'Save As…',
    icon: 'save-as',
    shortcuts: ['Mod+Shift+S'],
    menu: ['File', 1],
    ...onDocument(saveAs),
  },
  {
    id: 'file.allowFolder',
    label: 'Allow a Folder…',
    icon: 'shield',
    menu: ['File', 2],
    run: allowChosenFolder,
  },
  {
    id: 'file.close',
    label: 'Close Tab',
    icon: 'close',
    shortcuts: ['Mod+W'],
    menu: ['File', 3],
    ...onDocument(closeDocument),
  },
  {
    id: 'edit.undo',
    label: 'Undo',
    icon: 'discard',
    shortcuts: ['Mod+Z'],
    menu: ['Edit', 0],
    ...throughHistory('undo'),
  },
  {
    id: 'edit.redo',
    label: 'Redo',
    icon: 'redo',
    shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
    menu: ['Edit', 0],
    ...throughHistory('redo'),
  },
  ...viewActions,
  {
    id: 'view.nextTab',
    label: 'Next Tab',
    shortcuts: ['Ctrl+PageDown', 'Ctrl+Tab'],
    menu: ['View', 2],
    ...toTab(1),
  },
  {
    id: 'view.previousTab',
    label: 'Previous Tab',
    shortcuts: ['Ctrl+PageUp', 'Ctrl+Shift+Tab'],
    menu: ['View', 2],
    ...toTab(-1),
  },
  {
    id: 'run.start',
    label: 'Run',
    icon: 'play',
    shortcuts: ['F5'],
    menu: ['Run', 0],
    isEnabled: () => supportsView(activeDocument(), 'preview'),
    run: runPreview,
  },
];
