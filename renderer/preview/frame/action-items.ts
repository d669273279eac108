import type { ActionView } from '../../../core/dialog/protocol';
import type { MenuItem } from '../../ui/menu';
import { withoutMnemonic } from '../controls/action-text';
import type { Session } from '../run/session';

/** `control-s` as `Control-S`. */
export function keyHint(accelerator: string | undefined): string | undefined {
  return accelerator?.replace(/\b\w/g, (letter) => letter.toUpperCase());
}

export function menuItemsOf(session: Session, isListed: (action: ActionView) => boolean): MenuItem[] {
  return (session.state.update?.dialog?.actions ?? []).filter(isListed).map((action) => ({
    label: withoutMnemonic(action.text) || action.name,
    hint: keyHint(action.accelerators[0]),
    isDisabled: !action.isEnabled,
    run: () => session.send({ kind: 'action', name: action.name }),
  }));
}
