import './command-palette.css';
import { Command } from 'cmdk';
import { Dialog } from '../ui/dialog';
import { Icon } from '../ui/icon';
import { showModal } from '../ui/modals';
import { menuNames, type Action } from './action';
import { allActions, isEnabled, runAction } from './action-table';
import { shortcutOf } from './keys';

function menuOrder({ menu }: Action): number {
  return menu ? menuNames.indexOf(menu[0]) * 100 + menu[1] : menuNames.length * 100;
}

export async function showCommandPalette(): Promise<void> {
  const actions = allActions()
    .filter(isEnabled)
    .sort((a, b) => menuOrder(a) - menuOrder(b));
  const chosen = await showModal<string>((close) => (
    <Dialog title="Commands" isTitleHidden className="command-palette" onClose={() => close()}>
      <Command label="Command" loop>
        <Command.Input className="input" placeholder="Type a command" autoFocus />
        <Command.List>
          <Command.Empty className="empty-state">No command matches.</Command.Empty>
          {actions.map((action) => (
            <Command.Item
              key={action.id}
              className="choice"
              value={action.label}
              onSelect={() => close(action.id)}
            >
              <Icon name={action.isChecked?.() ? 'check' : action.icon} className="muted" />
              {action.label}
              <span className="hint">{shortcutOf(action)}</span>
            </Command.Item>
          ))}
        </Command.List>
      </Command>
    </Dialog>
  ));
  if (chosen) runAction(chosen);
}
