import { Popover } from 'radix-ui';
import type { ComponentProps, ReactNode, RefObject } from 'react';

interface PopupProps extends ComponentProps<typeof Popover.Content> {
  readonly anchor: RefObject<HTMLElement | null>;
  readonly close: () => void;
}

const prevent = (event: { preventDefault: () => void }): void => event.preventDefault();

/** Hangs under a widget for as long as it is rendered. The focus stays in the widget, which handles the keys. */
export function Popup({ anchor, close, className = '', ...rest }: PopupProps): ReactNode {
  return (
    <Popover.Root open onOpenChange={close}>
      <Popover.Anchor virtualRef={anchor} />
      <Popover.Portal>
        <Popover.Content
          className={`popup run-popup ${className}`}
          align="start"
          sideOffset={3}
          collisionPadding={6}
          onOpenAutoFocus={prevent}
          onCloseAutoFocus={prevent}
          onMouseDown={prevent}
          onInteractOutside={(event) => anchor.current?.contains(event.target as Node) && prevent(event)}
          {...rest}
        />
      </Popover.Portal>
    </Popover.Root>
  );
}
