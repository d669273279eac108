import type { ReactNode } from 'react';
import type { Intent } from '../../../core/edit/intent';
import type { Designer } from '../../designer/designer';
import { CommittedInput } from './committed-input';
import { PropertyRow } from './property-row';

interface InputRowProps {
  readonly designer: Designer;
  readonly label: string;
  readonly help: string;
  readonly value: string | number;
  readonly placeholder?: string;
  readonly suggest?: () => Promise<readonly string[]> | readonly string[];
  readonly intent: (text: string) => Intent;
}

/** A row whose typed text becomes an intent. */
export function InputRow({
  designer,
  label,
  help,
  value,
  placeholder,
  suggest,
  intent,
}: InputRowProps): ReactNode {
  return (
    <PropertyRow {...{ designer, label, help }} isSet={value !== ''}>
      {(control) => (
        <CommittedInput
          {...{ control, placeholder, suggest }}
          value={String(value)}
          onCommit={(text) => control.perform(intent(text))}
        />
      )}
    </PropertyRow>
  );
}
