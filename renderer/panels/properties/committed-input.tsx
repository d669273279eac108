import { type ReactNode, useId, useState } from 'react';
import { TextInput } from '../../ui/inputs';
import { attempt } from '../../ui/notices';
import type { Control } from './property-row';

interface Props {
  readonly control: Control;
  readonly value: string;
  readonly placeholder?: string;
  readonly label?: string;
  /** Asked when the field takes the focus, since the answer may need files. */
  readonly suggest?: () => Promise<readonly string[]> | readonly string[];
  /** False keeps the typed text, so that the user can mend it. */
  readonly onCommit: (text: string) => boolean;
}

const mostSuggestions = 200;

/** A text field that changes the form on Enter or on leaving, as one undo step. Escape takes the typing back. */
export function CommittedInput({ control, value, placeholder, label, suggest, onCommit }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [suggestions, setSuggestions] = useState<readonly string[]>([]);
  const listId = useId();
  const commit = (text = typed): void => {
    if (text === undefined || text === value || onCommit(text)) setTyped(undefined);
  };
  const wanted = typed?.toLowerCase() ?? '';
  return (
    <>
      <TextInput
        id={label ? undefined : control.id}
        aria-label={label}
        aria-invalid={control.isInvalid && typed !== undefined}
        list={suggest && listId}
        value={typed ?? value}
        placeholder={placeholder}
        onChange={({ target, nativeEvent }) => {
          setTyped(target.value);
          // Picking a suggestion is a decision, unlike typing.
          const isPicked =
            !(nativeEvent instanceof InputEvent) || nativeEvent.inputType === 'insertReplacementText';
          if (isPicked && suggestions.includes(target.value)) commit(target.value);
        }}
        onFocus={() => suggest && attempt(async () => setSuggestions(await suggest()))}
        onBlur={() => commit()}
        onKeyDown={(event) => {
          if (event.key === 'Enter' && !event.nativeEvent.isComposing) commit();
          if (event.key !== 'Escape' || typed === undefined) return;
          event.preventDefault();
          setTyped(undefined);
        }}
      />
      {suggest && (
        <datalist id={listId}>
          {suggestions
            .filter((suggestion) => suggestion.toLowerCase().includes(wanted))
            .slice(0, mostSuggestions)
            .map((suggestion) => (
              <option key={suggestion} value={suggestion} />
            ))}
        </datalist>
      )}
    </>
  );
}
