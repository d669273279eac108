import type { ReactNode } from 'react';
import type { ActionView, DialogView } from '../../../core/dialog/protocol';
import { withoutMnemonic } from '../controls/action-text';
import { Picture } from '../controls/picture';
import { useRun, useSession } from '../run/use-run';

/** The buttons of the actions that the form has no view of; for a MENU, its options. */
export function ActionPanel({ dialog, position }: { dialog: DialogView; position: string }): ReactNode {
  const session = useSession();
  const hasEnded = useRun(({ outcome }) => outcome !== undefined);
  const { menu } = dialog;
  // A menu's options keep the program's order. Otherwise OK and Cancel are always in the corner.
  const rank = ({ name }: ActionView): number =>
    menu || position !== 'bottom' ? 0 : ['accept', 'cancel'].indexOf(name);
  const actions = dialog.actions.filter(({ hasButton }) => hasButton).sort((a, b) => rank(a) - rank(b));
  if (actions.length === 0 || position === 'none') return null;
  return (
    <div role="group" aria-label={menu?.title || 'Actions'} className="run-actions" data-position={position}>
      {menu?.style === 'default' && menu.title && (
        <span className="run-actions-title run-caption">{menu.title}</span>
      )}
      {actions.map(({ name, text, image, comment, isEnabled, accelerators }) => (
        <button
          key={name}
          type="button"
          className="run-button"
          title={[comment, accelerators[0] && `(${accelerators[0]})`].filter(Boolean).join(' ') || undefined}
          aria-label={text ? undefined : name}
          data-action={name}
          data-default={name === (menu ? menu.current : 'accept') ? '' : undefined}
          data-focused={name === menu?.current ? '' : undefined}
          disabled={!isEnabled || hasEnded}
          onClick={() => session.send({ kind: 'action', name })}
        >
          <Picture name={image} />
          <span className="run-caption">{withoutMnemonic(text)}</span>
        </button>
      ))}
    </div>
  );
}
