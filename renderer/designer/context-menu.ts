import { rightAlignedCaptions } from '../../core/edit/commands/captions-to-labels';
import { conversionsOf } from '../../core/edit/commands/convert';
import type { Axis, Intent, NewKind, Target } from '../../core/edit/intent';
import type { Element } from '../../core/edit/outline/element';
import { isList, itemTypes } from '../../core/form/catalog/item-types';
import { shortcutLabel } from '../actions/keys';
import { menuItemOf } from '../actions/menus';
import type { MenuGroups, MenuItem } from '../ui/menu';
import { attempt } from '../ui/notices';
import { wrapKinds } from './actions';
import { paste } from './clipboard';
import type { Designer } from './designer';

const item = (id: string, changes: Partial<MenuItem> = {}): MenuItem => ({
  ...menuItemOf(`design.${id}`),
  ...changes,
});
const enabled = (items: readonly MenuItem[]): MenuItem[] => items.filter(({ isDisabled }) => !isDisabled);

function submenu(label: string, ...groups: MenuItem[][]): MenuItem[] {
  const filled = groups.map(enabled).filter((group) => group.length > 0);
  return filled.length > 0 ? [{ label, submenu: filled }] : [];
}

/** What can be done with the selection. `place` is the cell of a grid that the menu was opened on. */
export function contextMenuOf(designer: Designer, place?: Target): MenuGroups {
  const { selection } = designer.state;
  const [first] = selection;
  const doing = (label: string, intent: Intent): MenuItem => ({
    label,
    run: () => attempt(() => designer.perform(intent)),
  });
  const shared = (first ? conversionsOf(first) : []).filter((kind) =>
    selection.every((element) => conversionsOf(element).includes(kind)),
  );
  const conversions = shared.map((kind) => ({
    ...doing(itemTypes[kind].label, { do: 'convert', ids: designer.ids, kind }),
    isChecked: kind === first?.kind,
  }));
  const lanes = (axis: Axis, insert: string, remove: string): MenuItem[] => {
    if (!place?.cell) return [item(`insertLane.${axis}`), item(`deleteLane.${axis}`)];
    const lane = { id: place.into, axis, at: place.cell[axis] };
    return [doing(insert, { do: 'insertLane', ...lane }), doing(remove, { do: 'deleteLane', ...lane })];
  };
  const groups = [
    [
      item('cut', { label: 'Cut', hint: shortcutLabel('Mod+X') }),
      item('copy', { label: 'Copy', hint: shortcutLabel('Mod+C') }),
      item('paste', {
        label: 'Paste',
        hint: shortcutLabel('Mod+V'),
        run: () => attempt(() => paste(designer, place)),
      }),
      item('duplicate'),
      item('delete'),
    ],
    enabled([
      ...(first
        ? additions(first).map(([label, kind, target]) => doing(label, { do: 'add', kind, target }))
        : []),
      item('addSummary'),
    ]),
    [
      ...submenu(
        'Arrange',
        ['left', 'center', 'right', 'top', 'bottom'].map((edge) => item(`align.${edge}`)),
        [item('distribute.x'), item('distribute.y')],
        [item('sameSize.x'), item('sameSize.y')],
      ),
      ...submenu(
        'Rows and Columns',
        lanes('y', 'Insert Row Above', 'Delete Row'),
        lanes('x', 'Insert Cell Column', 'Delete Cell Column'),
      ),
      ...submenu(
        'Wrap in',
        wrapKinds.map((kind) => item(`wrap.${kind}`, { label: itemTypes[kind].label })),
      ),
      ...submenu('Change to', conversions),
      ...enabled([item('unwrap')]),
      ...(first && rightAlignedCaptions(first.area ?? first).length > 0 ? [item('captionsToLabels')] : []),
    ],
    enabled([item('editText'), item('selectParent'), item('openSource')]),
  ];
  return groups.filter((group) => group.length > 0);
}

/** What can be added in or after an element without dragging. */
export function additions(element: Element): [label: string, NewKind, Target][] {
  const { id, kind, role, parent } = element;
  const after = { into: parent?.id ?? id, index: (parent?.children.indexOf(element) ?? -1) + 1 };
  if (kind === 'FOLDER' || kind === 'PAGE')
    return [['Add Page', 'PAGE', kind === 'PAGE' ? after : { into: id }]];
  if (isList(kind ?? '') || role === 'column') {
    const target = role === 'column' ? after : { into: id };
    return [
      ['Add Column', 'EDIT', target],
      ['Add Phantom Column', 'PHANTOM', target],
    ];
  }
  const offer = (...kinds: (keyof typeof itemTypes)[]): [string, NewKind, Target][] =>
    kinds.map((each) => [`Add ${itemTypes[each].label}`, each, { into: id }]);
  if (role !== 'menu') return [];
  const section = (parent ?? element).kind;
  if (section === 'TOOLBAR') return offer('ITEM', 'SEPARATOR');
  if (section === 'ACTION_DEFAULTS') return offer('ACTION');
  if (kind === 'TOPMENU') return offer('MENU_GROUP');
  return offer('COMMAND', 'MENU_SEPARATOR', 'MENU_GROUP');
}
