import { createContext, type ReactNode, useContext, useId, useState } from 'react';
import type { Intent } from '../../../core/edit/intent';
import type { Designer } from '../../designer/designer';
import { IconButton } from '../../ui/button';
import { Icon } from '../../ui/icon';

/** What the user has typed into the panel's filter, in lower case. */
export const FilterContext = createContext('');

/** What a row gives its editor. */
export interface Control {
  readonly id: string;
  readonly isInvalid: boolean;
  /** Carries out an intent. A refusal is shown under the row, and gives false. */
  readonly perform: (intent: Intent) => boolean;
}

interface RowProps {
  readonly designer: Designer;
  readonly label: string;
  /** The tooltip, which the filter searches too. */
  readonly help?: string;
  readonly isSet?: boolean;
  readonly reset?: Intent;
  readonly children: (control: Control) => ReactNode;
}

export function PropertyRow({
  designer,
  label,
  help = '',
  isSet = false,
  reset,
  children,
}: RowProps): ReactNode {
  const id = useId();
  const [refusal, setRefusal] = useState<string>();
  if (!`${label} ${help}`.toLowerCase().includes(useContext(FilterContext))) return null;
  const perform = (intent: Intent): boolean => {
    const reason = designer.attempt(intent);
    setRefusal(reason);
    return reason === undefined;
  };
  return (
    <div
      className={`property ${isSet ? 'set' : ''}`}
      onKeyDownCapture={({ key }) => key === 'Escape' && setRefusal(undefined)}
    >
      <label htmlFor={id} title={help}>
        {label}
      </label>
      <div className="editor">{children({ id, isInvalid: refusal !== undefined, perform })}</div>
      {isSet && reset && (
        <IconButton
          className="reset"
          icon="discard"
          label={`Reset ${label}`}
          onClick={() => perform(reset)}
        />
      )}
      {refusal && (
        <p className="refusal" role="alert">
          <Icon name="error" />
          {refusal}
        </p>
      )}
    </div>
  );
}

/** A titled set of rows, which hides itself when the filter leaves none. */
export function PropertyGroup({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="property-group" aria-label={title}>
      <h3 className="section-title">{title}</h3>
      {children}
    </section>
  );
}
