import type { ReactNode } from 'react';
import { Button } from '../ui/button';
import { Icon } from '../ui/icon';
import { Menu, type MenuGroups } from '../ui/menu';

interface ChoiceMenuProps {
  /** What is being chosen. */
  readonly label: string;
  /** The present choice. */
  readonly value: string;
  readonly groups: () => MenuGroups;
}

export function ChoiceMenu({ label, value, groups }: ChoiceMenuProps): ReactNode {
  return (
    <Menu groups={groups}>
      <Button variant="quiet" className="preview-choice" aria-label={`${label}: ${value}`}>
        {value}
        <Icon name="triangle-down" />
      </Button>
    </Menu>
  );
}
