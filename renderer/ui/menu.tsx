import { ContextMenu as RadixContextMenu, DropdownMenu } from 'radix-ui';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Icon } from './icon';

export interface MenuItem {
  readonly label: string;
  readonly hint?: string;
  readonly isDisabled?: boolean;
  readonly isChecked?: boolean;
  readonly run?: () => void;
  readonly submenu?: MenuGroups;
}

/** Separators go between the groups. */
export type MenuGroups = readonly (readonly MenuItem[])[];

type Parts = typeof DropdownMenu | typeof RadixContextMenu;

function Entry({ parts: Menu, item }: { parts: Parts; item: MenuItem }): ReactNode {
  const { label, hint, isDisabled, isChecked, run, submenu } = item;
  if (submenu) {
    return (
      <Menu.Sub>
        <Menu.SubTrigger className="choice" disabled={isDisabled}>
          <Icon />
          {label}
          <span className="hint">
            <Icon name="chevron-right" />
          </span>
        </Menu.SubTrigger>
        <Menu.Portal>
          <Menu.SubContent className="popup" sideOffset={4} alignOffset={-5} collisionPadding={6}>
            <Entries parts={Menu} groups={() => submenu} />
          </Menu.SubContent>
        </Menu.Portal>
      </Menu.Sub>
    );
  }
  const checkable = isChecked === undefined ? {} : { role: 'menuitemcheckbox', 'aria-checked': isChecked };
  return (
    <Menu.Item className="choice" disabled={isDisabled} onSelect={run} {...checkable}>
      <Icon name={isChecked ? 'check' : undefined} />
      {label}
      {hint && <span className="hint">{hint}</span>}
    </Menu.Item>
  );
}

function Entries({ parts: Menu, groups }: { parts: Parts; groups: () => MenuGroups }): ReactNode {
  return groups().map((items, index) => (
    <Fragment key={index}>
      {index > 0 && <Menu.Separator className="menu-separator" />}
      {items.map((item, at) => (
        <Entry key={at} parts={Menu} item={item} />
      ))}
    </Fragment>
  ));
}

/** A closing menu takes the focus back, which it must not do once the chosen item has moved it. */
function leaveMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

interface MenuProps {
  /** Called when the menu opens. */
  readonly groups: () => MenuGroups;
  /** The element that opens the menu. */
  readonly children: ReactElement;
}

export function Menu({ groups, children }: MenuProps): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{children}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          onCloseAutoFocus={leaveMovedFocus}
          className="popup"
          align="start"
          sideOffset={4}
          collisionPadding={6}
        >
          <Entries parts={DropdownMenu} groups={groups} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function ContextMenu({ groups, children }: MenuProps): ReactNode {
  return (
    <RadixContextMenu.Root modal={false}>
      <RadixContextMenu.Trigger asChild>{children}</RadixContextMenu.Trigger>
      <RadixContextMenu.Portal>
        <RadixContextMenu.Content onCloseAutoFocus={leaveMovedFocus} className="popup" collisionPadding={6}>
          <Entries parts={RadixContextMenu} groups={groups} />
        </RadixContextMenu.Content>
      </RadixContextMenu.Portal>
    </RadixContextMenu.Root>
  );
}
