import type { KeyboardEvent, ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import type { Field } from './field';
import { FieldButton } from './text-box';

/** Up and Down step a value, except in a list, where they change the row. */
export function stepByKey(
  { isEditable, row }: Field,
  event: KeyboardEvent,
  step: (direction: number) => void,
): void {
  const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!direction || !isEditable || row !== undefined || event.defaultPrevented) return;
  event.preventDefault();
  step(direction);
}

export function Stepper({ field, step }: { field: Field; step: (direction: number) => void }): ReactNode {
  return (
    <span className="run-stepper">
      <FieldButton label="Increase" disabled={!field.isEditable} onClick={() => step(1)}>
        <Icon name="chevron-up" />
      </FieldButton>
      <FieldButton label="Decrease" disabled={!field.isEditable} onClick={() => step(-1)}>
        <Icon name="chevron-down" />
      </FieldButton>
    </span>
  );
}
