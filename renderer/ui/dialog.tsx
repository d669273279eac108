import { Dialog as Radix, VisuallyHidden } from 'radix-ui';
import { useState, type ReactNode } from 'react';

interface DialogProps {
  readonly title: string;
  readonly isTitleHidden?: boolean;
  readonly description?: string;
  readonly className?: string;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

const backdropClass = 'dialog-backdrop';

export function isDialogOpen(): boolean {
  return document.getElementsByClassName(backdropClass).length > 0;
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: DialogProps): ReactNode {
  const { title, isTitleHidden, description, className = '', onClose, children } = props;
  const [opener] = useState(document.activeElement);
  const heading = <Radix.Title>{title}</Radix.Title>;
  const restoreFocus = (event: Event): void => {
    event.preventDefault();
    // What the dialog led to may have taken the focus already.
    if (document.activeElement === document.body && opener instanceof HTMLElement) opener.focus();
  };
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className={backdropClass} />
        <Radix.Content
          className={`dialog ${className}`}
          onCloseAutoFocus={restoreFocus}
          {...(description ? {} : { 'aria-describedby': undefined })}
        >
          {isTitleHidden ? <VisuallyHidden.Root>{heading}</VisuallyHidden.Root> : heading}
          {description && <Radix.Description>{description}</Radix.Description>}
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
