import { type KeyboardEvent, type ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { rangeOf, within } from '../../preview/controls/range';
import { textWidthOf } from '../../preview/controls/text-box';
import { useRun, useStateOfRun } from '../../preview/run/use-run';
import type { Views } from '../views';

function Slider({ field }: WidgetProps): ReactNode {
  const { attributes, isEditable, session } = field;
  const range = rangeOf(attributes, 0, 5);
  // The thumb follows the pointer at once, and the program when it has caught up.
  const [dragged, setDragged] = useStateOfRun<number | undefined>(undefined);
  const isAhead = useRun(() => dragged !== undefined && !session.input.isCaughtUp);
  if (dragged !== undefined && !isAhead) setDragged(undefined);
  const value = dragged ?? within(range, Number(field.text) || 0);
  const set = (wanted: number): void => {
    if (!isEditable) return;
    field.choose(String(within(range, wanted)));
    setDragged(within(range, wanted));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const vertical = field.row === undefined ? { ArrowUp: range.step, ArrowDown: -range.step } : {};
    const moves: Record<string, number | undefined> = {
      ArrowRight: range.step,
      ArrowLeft: -range.step,
      Home: -Infinity,
      End: Infinity,
      ...vertical,
    };
    const move = moves[event.key];
    if (move !== undefined && isEditable) set(value + move);
    else if (event.key === 'Delete' && field.isQuery) field.choose('');
    else return;
    event.preventDefault();
  };
  const isVertical = attributes.orientation === 'vertical';
  return (
    <input
      {...field.control}
      {...range}
      type="range"
      className="run-slider"
      value={value}
      aria-readonly={!isEditable}
      aria-orientation={isVertical ? 'vertical' : undefined}
      data-empty={field.text === '' ? '' : undefined}
      style={isVertical ? undefined : { width: textWidthOf(field) }}
      onChange={(event) => set(event.target.valueAsNumber)}
      onKeyDown={onKeyDown}
    />
  );
}

export const views: Views = { Slider: { View: Slider } };
