import type { ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { withLatestText } from '../../preview/controls/latest-text';
import { rangeOf, within } from '../../preview/controls/range';
import { stepByKey, Stepper } from '../../preview/controls/stepper';
import { TextBox } from '../../preview/controls/text-box';
import type { Views } from '../views';

function SpinEdit({ field }: WidgetProps): ReactNode {
  const range = rangeOf(field.attributes, -Infinity, Infinity);
  const step = (direction: number): void =>
    withLatestText(field, (text) =>
      field.choose(String(within(range, (Number(text) || 0) + direction * range.step))),
    );
  const finite = (number: number): number | undefined => (Number.isFinite(number) ? number : undefined);
  return (
    <TextBox
      field={field}
      input={{
        role: 'spinbutton',
        'aria-valuenow': finite(Number.parseInt(field.text)),
        'aria-valuemin': finite(range.min),
        'aria-valuemax': finite(range.max),
        onKeyDown: (event) => stepByKey(field, event, step),
      }}
    >
      <Stepper field={field} step={step} />
    </TextBox>
  );
}

export const views: Views = { SpinEdit: { View: SpinEdit } };
