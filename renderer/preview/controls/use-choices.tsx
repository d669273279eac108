import { useId, type ComponentProps, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { useStateOfRun } from '../run/use-run';
import { Popup } from './popup';

interface Choice {
  readonly content: ReactNode;
  readonly isChosen?: boolean;
  readonly pick: () => void;
}

interface ChoicesOptions {
  readonly label: string;
  readonly anchor: RefObject<HTMLElement | null>;
  /** Empty while the list is closed. */
  readonly choices: readonly Choice[];
  readonly close: () => void;
  readonly isMultiple?: boolean;
}

interface Choices {
  /** For the control that keeps the focus. */
  readonly aria: ComponentProps<'input'>;
  readonly onKeyDown: (event: KeyboardEvent) => void;
  readonly highlight: (index: number) => void;
  readonly popup: ReactNode;
}

const steps: Readonly<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 };
const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

/** A list under a widget, to choose from with the arrow keys or the mouse. */
export function useChoices({ label, anchor, choices, close, isMultiple }: ChoicesOptions): Choices {
  const id = useId();
  const [highlighted, highlight] = useStateOfRun<number | undefined>(undefined);
  const isOpen = choices.length > 0;
  if (!isOpen && highlighted !== undefined) highlight(undefined);
  const active = highlighted ?? choices.findIndex(({ isChosen }) => isChosen);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isOpen || event.defaultPrevented || event.nativeEvent.isComposing) return;
    const step = steps[event.key];
    const picks = event.key === 'Enter' || (event.key === 'Tab' && highlighted !== undefined && !isMultiple);
    if (step) highlight(Math.min(Math.max(active + step, 0), choices.length - 1));
    else if (picks && active >= 0) choices[active]?.pick();
    // Tab, and Return with nothing highlighted, go on to the dialog.
    if (step || (event.key === 'Enter' && active >= 0)) event.preventDefault();
    else if (event.key === 'Tab' || event.key === 'Enter') close();
  };
  const popup = isOpen && (
    <Popup
      anchor={anchor}
      close={close}
      id={id}
      role="listbox"
      aria-label={label}
      aria-multiselectable={isMultiple}
      className="run-choices"
    >
      {choices.map(({ content, isChosen, pick }, index) => (
        <div
          key={index}
          id={`${id}-${index}`}
          ref={index === active ? reveal : undefined}
          role="option"
          aria-selected={isChosen ?? index === active}
          className="choice"
          data-highlighted={index === active ? '' : undefined}
          onPointerMove={(event) => (event.movementX || event.movementY) && highlight(index)}
          onClick={pick}
        >
          {content}
        </div>
      ))}
    </Popup>
  );
  const aria = {
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? id : undefined,
    'aria-activedescendant': isOpen && active >= 0 ? `${id}-${active}` : undefined,
  };
  return { aria, onKeyDown, highlight, popup };
}
