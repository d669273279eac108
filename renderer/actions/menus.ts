import type { MenuModel } from '../../core/host/desktop';
import type { MenuItem } from '../ui/menu';
import { menuNames } from './action';
import { actionNamed, allActions, isEnabled, runAction } from './action-table';
import { shortcutOf } from './keys';

/** The menu bar as it is now, for native menus and for the page's own. */
export function menuModels(): MenuModel[] {
  return menuNames.map((label) => {
    const actions = allActions().filter(({ menu }) => menu?.[0] === label);
    const numbers = [...new Set(actions.map(({ menu }) => menu?.[1] ?? 0))].sort((a, b) => a - b);
    const groups = numbers.map((number) =>
      actions
        .filter(({ menu }) => menu?.[1] === number)
        .map((action) => ({
          id: action.id,
          label: action.label,
          shortcut: action.shortcuts?.[0],
          isEnabled: isEnabled(action),
          isChecked: action.isChecked?.(),
        })),
    );
    return { label, groups };
  });
}

/** An action as an item of `Menu` or `ContextMenu`. */
export function menuItemOf(id: string): MenuItem {
  const action = actionNamed(id);
  return {
    label: action.label,
    hint: shortcutOf(action),
    isDisabled: !isEnabled(action),
    isChecked: action.isChecked?.(),
    run: () => runAction(id),
  };
}
