import { createRoot } from 'react-dom/client';
import type { Action } from '../actions/action';
import { registerActions } from '../actions/action-table';
import { listenForShortcuts } from '../actions/shortcuts';
import { explainCutTexts } from '../ui/cut-texts';
import { attempt } from '../ui/notices';
import type { Beginning } from '../workspace/read-ahead';
import { startWorkspace } from '../workspace/start';
import { App } from './app';

// A folder contributes to menus, shortcuts and the command palette by exporting `actions` from actions.ts.
const contributions = import.meta.glob<readonly Action[]>('../*/actions.ts', {
  eager: true,
  import: 'actions',
});

export function showWindow(beginning: Promise<Beginning>): void {
  registerActions(Object.values(contributions).flat());
  listenForShortcuts();
  explainCutTexts();
  const root = document.getElementById('root');
  if (root) createRoot(root).render(<App />);
  attempt(() => startWorkspace(beginning));
}
