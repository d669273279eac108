import { useLayoutEffect, type ComponentProps, type RefObject, type SyntheticEvent } from 'react';
import { useRun } from '../run/use-run';
import type { Field } from './field';

type TextControl = HTMLInputElement | HTMLTextAreaElement;

const inputModes: Readonly<Record<string, ComponentProps<'input'>['inputMode']>> = {
  number: 'decimal',
  numeric: 'numeric',
  decimal: 'decimal',
  phone: 'tel',
  url: 'url',
  email: 'email',
  search: 'search',
  none: 'none',
};

const composing = new WeakSet<EventTarget>();

function sendText({ session, node, attributes }: Field, control: TextControl): void {
  const isWatched = session.state.update?.dialog?.actions.some(
    ({ name, isEnabled }) => isEnabled && name === 'dialogtouched',
  );
  const edit = {
    kind: 'edit',
    field: node.id,
    text: control.value,
    caret: control.selectionEnd ?? undefined,
  } as const;
  session.send(edit, attributes.autoNext === '1' || isWatched);
  if (attributes.completer === '1') session.input.awaitPause();
}

/**
 * Binds a text control to its field. The control takes each key at once, and the runtime's text, with shifts,
 * PICTURE and length applied, replaces its own only when the runtime has seen every key.
 */
export function useText(
  field: Field,
  ref: RefObject<TextControl | null>,
  isTyped = true,
): ComponentProps<'input'> & ComponentProps<'textarea'> {
  const { session, text, isFocused, attributes } = field;
  const update = useRun((state) => (isFocused ? state.update : undefined));
  useLayoutEffect(() => {
    const control = ref.current;
    if (!control || control.value === text || composing.has(control)) return;
    if (update && control === document.activeElement && !session.input.isCaughtUp) return;
    control.value = text;
    const caret = update?.focus?.caret ?? text.length;
    if (control === document.activeElement)
      control.setSelectionRange(update?.focus?.isSelected ? 0 : caret, caret);
  }, [ref, session, text, update]);

  const onInput = ({ currentTarget }: SyntheticEvent<TextControl>): void => {
    if (!composing.has(currentTarget)) sendText(field, currentTarget);
  };
  return {
    ...field.control,
    readOnly: !field.isEditable || !isTyped,
    placeholder: attributes.placeholder,
    inputMode: inputModes[attributes.keyboardHint ?? ''],
    maxLength: attributes.picture ? undefined : Number(field.node.attributes.maxLength) || undefined,
    'aria-required': field.node.attributes.required === '1' && !field.isQuery ? true : undefined,
    spellCheck: false,
    autoComplete: 'off',
    onInput,
    onMouseDown: ({ currentTarget }: SyntheticEvent<TextControl>) => {
      if (!isFocused) currentTarget.dataset.clicked = '';
    },
    onCompositionStart: ({ currentTarget }: SyntheticEvent) => composing.add(currentTarget),
    onCompositionEnd: (event: SyntheticEvent<TextControl>) => {
      composing.delete(event.currentTarget);
      onInput(event);
    },
  };
}
