import type { Action } from '../actions/action';

const paneSelector =
  '.top-bar, .palette, .left-tabs, .nothing-open, .slot:not(.left-slot), .problems-panel, .notice, .status-bar';
/** What a pane is for comes before its first button. */
const entrances = [
  '.tree, [role=application], .monaco-editor textarea:not([aria-hidden])',
  'input, button, [tabindex="0"]',
];

function enter(pane: Element): boolean {
  return entrances.some((selector) =>
    [...pane.querySelectorAll<HTMLElement>(selector)].some((control) => {
      control.focus({ focusVisible: true });
      return pane.contains(document.activeElement);
    }),
  );
}

/** The source keeps Tab for itself, and the other panes have many stops. */
function goToPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll(paneSelector)].filter(({ clientWidth }) => clientWidth > 0);
  if (step < 0) panes.reverse();
  const next = panes.findIndex((pane) => pane.contains(document.activeElement)) + 1;
  [...panes.slice(next), ...panes.slice(0, next)].some(enter);
}

export const actions: readonly Action[] = [
  { id: 'view.nextPane', label: 'Next Pane', shortcuts: ['F6'], menu: ['View', 2], run: () => goToPane(1) },
  {
    id: 'view.previousPane',
    label: 'Previous Pane',
    shortcuts: ['Shift+F6'],
    menu: ['View', 2],
    run: () => goToPane(-1),
  },
];
