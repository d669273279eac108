import { useRef, type ReactNode } from 'react';
import { stepTime, timeIn, writeTime } from '../../preview/controls/clock-time';
import type { WidgetProps } from '../../preview/controls/field';
import { withLatestText } from '../../preview/controls/latest-text';
import { stepByKey, Stepper } from '../../preview/controls/stepper';
import { TextBox } from '../../preview/controls/text-box';
import type { Views } from '../views';

/** Its buttons and arrow keys step the hours, the minutes or the seconds: whichever the caret is in. */
function TimeEdit({ field }: WidgetProps): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  const step = (direction: number): void =>
    withLatestText(field, (text) => {
      const input = anchor.current?.querySelector('input');
      const caret = input?.selectionStart ?? 0;
      const stepped = writeTime(
        stepTime(timeIn(field, text), text.slice(0, caret).split(':').length - 1, direction),
      );
      // Written here first, so that the runtime's answer changes nothing and the caret stays in its part.
      input?.setRangeText(stepped, 0, input.value.length);
      input?.setSelectionRange(caret, caret);
      field.choose(stepped);
    });
  return (
    <TextBox field={field} anchor={anchor} input={{ onKeyDown: (event) => stepByKey(field, event, step) }}>
      <Stepper field={field} step={step} />
    </TextBox>
  );
}

export const views: Views = { TimeEdit: { View: TimeEdit } };
