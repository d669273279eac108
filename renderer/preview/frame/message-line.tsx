import { use, type CSSProperties, type ReactNode } from 'react';
import type { Notice } from '../../../core/dialog/protocol';
import { styleOf } from '../../../core/resources/styles';
import { Icon } from '../../ui/icon';
import { widgetIn } from '../layout/stretch';
import { cssOfDisplay, cssOfStyle } from '../look/css-of';
import { SheetContext } from '../look/use-look';
import { useRun, useSession } from '../run/use-run';

/** What ERROR and MESSAGE show, and otherwise the COMMENT of the focused field or menu option. */
export function MessageLine(): ReactNode {
  const session = useSession();
  const sheet = use(SheetContext);
  const { error, message, focus, dialog } = useRun(({ update }) => update) ?? {};
  const field = session.screen.node(focus?.node);
  const option = dialog?.actions.find(({ name }) => name === dialog.menu?.current);
  const comment = field ? widgetIn(field).attributes.comment : option?.comment;
  const cssOf = ({ display }: Notice, state: string): CSSProperties => {
    const {
      textColor = '',
      fontWeight = '',
      fontStyle = '',
    } = styleOf(
      sheet.filter(({ states }) => states.includes(state)),
      { type: 'Message', states: [state] },
    );
    return { ...cssOfStyle({ textColor, fontWeight, fontStyle }), ...cssOfDisplay(display) };
  };
  const isFresh = error?.text && error.sequence >= session.input.lastByUser;
  return (
    <div className="run-messages">
      {isFresh ? (
        <span role="alert" className="run-error" style={cssOf(error, 'error')}>
          <Icon name="error" />
          {error.text}
        </span>
      ) : (
        <span
          role="status"
          className={message?.text ? undefined : 'muted'}
          style={message?.text ? cssOf(message, 'message') : undefined}
        >
          {message?.text || comment}
        </span>
      )}
    </div>
  );
}
