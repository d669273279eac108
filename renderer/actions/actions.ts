import type { Action } from './action';
import { showCommandPalette } from './command-palette';

export const actions: readonly Action[] = [
  {
    id: 'view.commands',
    label: 'Commands…',
    shortcuts: ['Mod+Shift+P', 'F1'],
    menu: ['View', 0],
    run: showCommandPalette,
  },
];
