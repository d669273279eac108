import { canUnwrap, wrappersOf } from '../../core/edit/commands/wrap';
import type { Axis, Edge, Intent } from '../../core/edit/intent';
import { cellsOf, type Element, isGrid, isOnCells } from '../../core/edit/outline/element';
import { type ItemKind, itemTypes } from '../../core/form/catalog/item-types';
import type { Action } from '../actions/action';
import { activeDocument, viewOf } from '../workspace/workspace';
import { copy, paste } from './clipboard';
import { Designer } from './designer';
import { openSource } from './open-source';

/** The designer of the form in front, while its canvas is shown. */
export function shownDesigner(): Designer | undefined {
  const document = activeDocument();
  return document && (viewOf() === 'design' || viewOf() === 'split') ? Designer.of(document) : undefined;
}

type Details = Pick<Action, 'icon' | 'shortcuts' | 'isChecked'>;

/** The sections of the Design menu, in their order. */
const sections = { clipboard: 0, selection: 1, arrange: 2, lanes: 3, wrap: 4, convert: 5, tabOrder: 6 };

/** `plan` gives what the action would do now, or nothing while it does not apply. */
export function designAction(
  id: string,
  label: string,
  group: number,
  plan: (designer: Designer, selection: readonly Element[]) => Intent | (() => unknown) | false | undefined,
  details: Details = {},
): Action {
  const planned = (designer = shownDesigner()): ReturnType<typeof plan> =>
    designer && plan(designer, designer.state.selection);
  return {
    id: `design.${id}`,
    label,
    menu: ['Design', group],
    ...details,
    isEnabled: () => Boolean(planned()),
    run() {
      const step = planned();
      return typeof step === 'function' ? step() : step && shownDesigner()?.perform(step);
    },
  };
}

const idsOf = (elements: readonly Element[]): string[] => elements.map(({ id }) => id);
const areOnCells = (elements: readonly Element[], least: number): boolean =>
  elements.length >= least && elements.every(isOnCells);

const edges: Record<Edge, string> = {
  left: 'Left',
  center: 'Centres',
  right: 'Right',
  top: 'Top',
  bottom: 'Bottom',
};
const alignActions = (Object.keys(edges) as Edge[]).map((edge) =>
  designAction(
    `align.${edge}`,
    `Align ${edges[edge]}`,
    sections.arrange,
    (_, selection) => areOnCells(selection, 2) && { do: 'align', ids: idsOf(selection), edge },
  ),
);

/** The row of the last selected item, or the column of cells on its left. */
function laneIntent(
  action: 'insertLane' | 'deleteLane',
  axis: Axis,
  selection: readonly Element[],
): Intent | undefined {
  const last = selection.at(-1);
  const cells = last?.area && isGrid(last.area) ? cellsOf(last) : undefined;
  if (!last || !cells) return undefined;
  if (axis === 'y') return { do: action, id: last.id, axis, at: cells.y };
  // A tag's column starts at its bracket.
  const start = cells.x - Number(last.shapes[0]?.is === 'tag');
  return { do: action, id: last.id, axis, at: action === 'deleteLane' ? start - 1 : start };
}

function axisActions(axis: Axis, direction: string, size: string, lane: string, before: string): Action[] {
  return [
    designAction(
      `distribute.${axis}`,
      `Distribute ${direction}`,
      sections.arrange,
      (_, selection) => areOnCells(selection, 3) && { do: 'distribute', ids: idsOf(selection), axis },
    ),
    designAction(
      `sameSize.${axis}`,
      `Same ${size}`,
      sections.arrange,
      (_, selection) =>
        selection.filter(cellsOf).length > 1 && { do: 'sameSize', ids: idsOf(selection), axis },
    ),
    designAction(`insertLane.${axis}`, `Insert ${lane} ${before}`, sections.lanes, (_, selection) =>
      laneIntent('insertLane', axis, selection),
    ),
    designAction(
      `deleteLane.${axis}`,
      axis === 'y' ? 'Delete Row' : 'Delete Cell Column on the Left',
      sections.lanes,
      (_, selection) => laneIntent('deleteLane', axis, selection),
    ),
  ];
}

export const wrapKinds: readonly ItemKind[] = ['GROUP', 'VBOX', 'HBOX', 'FOLDER'];
const wrapActions = wrapKinds.map((kind) =>
  designAction(
    `wrap.${kind}`,
    `Wrap in ${itemTypes[kind].label}`,
    sections.wrap,
    (_, selection) =>
      selection.length > 0 &&
      selection.every((element) => wrappersOf(element).includes(kind)) && {
        do: 'wrap',
        ids: idsOf(selection),
        kind,
      },
    kind === 'GROUP' ? { shortcuts: ['Mod+Shift+G'] } : {},
  ),
);

function toggleTabOrder(designer: Designer): void {
  designer.store.setState(({ nextTabStop }) => ({ nextTabStop: nextTabStop === undefined ? 0 : undefined }));
}

function focusProperties(): void {
  document.querySelector<HTMLElement>('.properties-header input')?.focus();
}

export const actions: readonly Action[] = [
  designAction(
    'cut',
    'Cut Selection',
    sections.clipboard,
    (designer, [first]) => first && (() => copy(designer, true)),
  ),
  designAction(
    'copy',
    'Copy Selection',
    sections.clipboard,
    (designer, [first]) => first && (() => copy(designer, false)),
  ),
  designAction('paste', 'Paste into Form', sections.clipboard, (designer) => () => paste(designer)),
  designAction(
    'duplicate',
    'Duplicate',
    sections.clipboard,
    ({ ids }) => ids.length > 0 && { do: 'duplicate', ids },
    {
      shortcuts: ['Mod+D'],
    },
  ),
  designAction('delete', 'Delete', sections.clipboard, ({ ids }) => ids.length > 0 && { do: 'remove', ids }, {
    shortcuts: ['Delete', 'Backspace'],
  }),
  designAction(
    'editText',
    'Edit Text',
    sections.selection,
    (designer, [first, second]) =>
      first && !second && (() => designer.store.setState({ typing: { id: first.id } })),
    { shortcuts: ['F2'] },
  ),
  designAction(
    'openSource',
    'Go to Source',
    sections.selection,
    (designer, [first]) => first && (() => openSource(designer, first)),
    { shortcuts: ['F12'] },
  ),
  designAction(
    'selectParent',
    'Select Container',
    sections.selection,
    (designer, [first]) => first?.parent && (() => designer.select([first.parent?.id ?? ''])),
  ),
  designAction('properties', 'Go to Properties', sections.selection, () => focusProperties, {
    shortcuts: ['F4'],
  }),
  ...alignActions,
  ...axisActions('x', 'Across', 'Width', 'Cell Column', 'on the Left'),
  ...axisActions('y', 'Down', 'Height', 'Row', 'Above'),
  ...wrapActions,
  designAction(
    'unwrap',
    'Unwrap',
    sections.wrap,
    (_, [first, second]) => first && !second && canUnwrap(first) && { do: 'unwrap', id: first.id },
    { shortcuts: ['Mod+Shift+U'] },
  ),
  designAction(
    'addSummary',
    'Add Summary Cell',
    sections.convert,
    (_, [first]) =>
      first?.column &&
      !first.column.aggregate && { do: 'add', kind: 'AGGREGATE', target: { into: first.id } },
  ),
  // Looking for such captions takes too long to do at every key, so the command itself says when there are none.
  designAction(
    'captionsToLabels',
    'Turn Right-Aligned Captions into Labels',
    sections.convert,
    ({ state }, [first = state.outline.root]) => ({ do: 'captionsToLabels', id: first.area?.id ?? first.id }),
  ),
  designAction('tabOrder', 'Set Tab Order', sections.tabOrder, (designer) => () => toggleTabOrder(designer), {
    icon: 'list-ordered',
    isChecked: () => shownDesigner()?.state.nextTabStop !== undefined,
  }),
];
