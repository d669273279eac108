import { type ComponentProps, type ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import { Picture } from '../controls/picture';
import { drag } from '../layout/drag';
import { useSession, useStateOfRun } from '../run/use-run';

interface WindowBoxProps extends ComponentProps<'div'> {
  readonly title: string;
  readonly image?: string;
  readonly isModal: boolean;
  readonly isClosable: boolean;
}

/** The frame and the title bar of a window. A modal one can be moved aside by its title. */
export function WindowBox({
  title,
  image,
  isModal,
  isClosable,
  style,
  children,
  ...rest
}: WindowBoxProps): ReactNode {
  const session = useSession();
  const [[x, y], moveTo] = useStateOfRun([0, 0]);
  return (
    <div
      role={isModal ? 'dialog' : 'form'}
      aria-label={title}
      className="run-window"
      tabIndex={-1}
      style={{ ...style, translate: x || y ? `${x}px ${y}px` : undefined }}
      {...rest}
    >
      <div className="run-title">
        <Picture name={image} />
        <span
          className="run-caption"
          onPointerDown={(event) => isModal && drag(event, (dx, dy) => moveTo([x + dx, y + dy]))}
        >
          {title}
        </span>
        {isClosable && (
          <button
            type="button"
            className="icon-button"
            aria-label="Close window"
            tabIndex={-1}
            onClick={() => session.send({ kind: 'action', name: 'close' })}
          >
            <Icon name="close" />
          </button>
        )}
      </div>
      {children}
    </div>
  );
}
