import type { ReactNode } from 'react';
import type { DialogView } from '../../../core/dialog/protocol';
import { Icon } from '../../ui/icon';
import { Picture } from '../controls/picture';
import { ActionPanel } from './action-panel';
import { WindowBox } from './window-box';

/** The images that fgl_winmessage and its kin ask for. They are the front end's own, whatever FGLIMAGEPATH says. */
const icons = new Map(
  Object.entries({
    information: 'info',
    info: 'info',
    question: 'question',
    exclamation: 'warning',
    stop: 'error',
  }),
);

/** A MENU whose style is `dialog` or `popup`. */
export function MessageBox({ dialog }: { dialog: DialogView }): ReactNode {
  const { title = '', comment, image, style } = dialog.menu ?? {};
  const icon = icons.get(image?.toLowerCase() ?? '');
  return (
    <WindowBox
      title={title || (style === 'popup' ? 'Choose' : 'Message')}
      isModal
      isClosable
      data-kind={style}
    >
      {(comment || image) && (
        <div className="run-message-box">
          {icon ? (
            <Icon name={icon} className={`severity-${icon === 'question' ? 'info' : icon}`} />
          ) : (
            <Picture name={image} />
          )}
          <p>{comment}</p>
        </div>
      )}
      <ActionPanel dialog={dialog} position={style === 'popup' ? 'list' : 'bottom'} />
    </WindowBox>
  );
}
