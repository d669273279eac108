import { useRef, type ComponentProps, type ReactNode } from 'react';
import type { Completer } from '../../../core/dialog/protocol';
import { TextBox, type TextBoxProps } from '../../preview/controls/text-box';
import { useChoices } from '../../preview/controls/use-choices';
import { useRun, useStateOfRun } from '../../preview/run/use-run';

function Proposal({ text, typed }: { text: string; typed: string }): ReactNode {
  const start = text.toLowerCase().indexOf(typed.toLowerCase());
  if (start < 0) return text;
  const end = start + typed.length;
  return (
    <span>
      {text.slice(0, start)}
      <b>{text.slice(start, end)}</b>
      {text.slice(end)}
    </span>
  );
}

/** A text box with the proposals of its COMPLETER. */
export function CompletingBox({ field, children, ...rest }: TextBoxProps): ReactNode {
  const { session, node, text, isFocused } = field;
  const anchor = useRef<HTMLDivElement>(null);
  const answer = useRun(({ update }) =>
    isFocused && session.input.isCaughtUp ? update?.completer : undefined,
  );
  const [dismissed, dismiss] = useStateOfRun<Completer | undefined>(undefined);
  if (dismissed && dismissed.typed !== text) dismiss(undefined);
  // An answer to an older text is never shown.
  const isShown = answer?.field === node.id && answer.typed === text && !dismissed;
  const { aria, onKeyDown, popup } = useChoices({
    label: 'Proposals',
    anchor,
    close: () => dismiss(answer),
    choices: (isShown ? answer.items : []).map((item) => ({
      content: <Proposal text={item} typed={text} />,
      pick: () => session.send({ kind: 'pick', text: item }),
    })),
  });
  const input: ComponentProps<'input'> = {
    ...aria,
    role: 'combobox',
    'aria-autocomplete': 'list',
    onKeyDown,
  };
  return (
    <TextBox field={field} anchor={anchor} {...rest} input={input}>
      {children}
      {popup}
    </TextBox>
  );
}
