import type { Action } from '../actions/action';
import { notifyActions } from '../actions/action-table';
import { openChosenFolder } from '../workspace/open';
import { useShowsProblems } from './problems-panel';
import { quickOpen } from './quick-open';
import { showSettings } from './settings';

function toggleProblems(): void {
  useShowsProblems.setState((isShown) => !isShown, true);
  notifyActions();
}

export const actions: readonly Action[] = [
  {
    id: 'file.openFolder',
    label: 'Open Folder…',
    icon: 'root-folder',
    menu: ['File', 0.5],
    run: openChosenFolder,
  },
  {
    id: 'file.openRecent',
    label: 'Open Recent…',
    icon: 'history',
    menu: ['File', 0.5],
    run: () => quickOpen(true),
  },
  {
    id: 'file.quickOpen',
    label: 'Go to File…',
    icon: 'search',
    shortcuts: ['Mod+P'],
    menu: ['File', 0.5],
    run: () => quickOpen(false),
  },
  {
    id: 'file.settings',
    label: 'Project Settings…',
    icon: 'settings-gear',
    shortcuts: ['Mod+,'],
    menu: ['File', 2],
    run: () => showSettings(),
  },
  {
    id: 'view.problems',
    label: 'Project Problems',
    icon: 'checklist',
    shortcuts: ['Mod+Shift+M'],
    menu: ['View', 0],
    isChecked: useShowsProblems.getState,
    run: toggleProblems,
  },
];
