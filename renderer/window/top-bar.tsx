import { useSyncExternalStore, type ReactNode } from 'react';
import { ActionButton } from '../actions/action-button';
import { actionNamed, runAction, useIsEnabled, watchActions } from '../actions/action-table';
import { shortcutOf } from '../actions/keys';
import { menuItemOf, menuModels } from '../actions/menus';
import { host } from '../host/host';
import { Button, IconButton } from '../ui/button';
import { Segmented } from '../ui/inputs';
import { Menu, type MenuGroups } from '../ui/menu';
import {
  activeDocument,
  showView,
  supportsView,
  viewLabels,
  viewOf,
  type View,
} from '../workspace/workspace';
import { Tabs } from './tabs';

function menuBar(): MenuGroups {
  const menus = menuModels().map(({ label, groups }) => ({
    label,
    submenu: groups.map((entries) => entries.map(({ id }) => menuItemOf(id))),
  }));
  return [menus];
}

function useView(): View {
  return useSyncExternalStore(watchActions, () => viewOf());
}

function ViewSwitch(): ReactNode {
  const kind = useSyncExternalStore(watchActions, () => activeDocument()?.state.kind);
  const view = useView();
  const segments = (Object.keys(viewLabels) as View[]).map((value) => ({
    value,
    label: viewLabels[value],
    shortcut: shortcutOf(actionNamed(`view.${value}`)),
    isDisabled: !supportsView(activeDocument(), value),
  }));
  return kind && <Segmented label="View" segments={segments} value={view} onChange={showView} />;
}

function RunButton(): ReactNode {
  const isRunning = useView() === 'preview';
  return (
    <Button
      variant="primary"
      icon={isRunning ? 'debug-restart' : 'play'}
      disabled={!useIsEnabled('run.start')}
      onClick={() => runAction('run.start')}
    >
      {isRunning ? 'Restart' : 'Run'} {shortcutOf(actionNamed('run.start'))}
    </Button>
  );
}

export function TopBar(): ReactNode {
  return (
    <header className="top-bar">
      <div className="top-bar-start">
        {!host.desktop && (
          <Menu groups={menuBar}>
            <IconButton icon="menu" label="Menu" />
          </Menu>
        )}
        {['file.newFromTemplate', 'file.open', 'file.save', 'edit.undo', 'edit.redo'].map((id) => (
          <ActionButton key={id} id={id} />
        ))}
        <Tabs />
      </div>
      <ViewSwitch />
      <div className="top-bar-end">
        <Button variant="quiet" onClick={() => runAction('view.commands')}>
          Commands {shortcutOf(actionNamed('view.commands'))}
        </Button>
        <RunButton />
      </div>
    </header>
  );
}
