import type { ReactNode } from 'react';
import { IconButton } from '../ui/button';
import { actionNamed, runAction, useIsEnabled } from './action-table';
import { shortcutOf } from './keys';

/** The toolbar button of an action. A click leaves the focus where the user was working. */
export function ActionButton({ id, className }: { id: string; className?: string }): ReactNode {
  const action = actionNamed(id);
  return (
    <IconButton
      className={className}
      icon={action.icon ?? 'circle'}
      label={action.label.replace('…', '')}
      shortcut={shortcutOf(action)}
      disabled={!useIsEnabled(id)}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => runAction(id)}
    />
  );
}
