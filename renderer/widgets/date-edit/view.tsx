import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { ValueContext } from '../../../core/values/context';
import { formatDate, isoDateMask, parseDate, today } from '../../../core/values/date';
import { DateValue } from '../../../core/values/value';
import { stepTime, timeIn, writeTime } from '../../preview/controls/clock-time';
import type { WidgetProps } from '../../preview/controls/field';
import { Popup } from '../../preview/controls/popup';
import { Stepper } from '../../preview/controls/stepper';
import { FieldButton, TextBox } from '../../preview/controls/text-box';
import { keyName } from '../../preview/input/key-names';
import { useStateOfRun } from '../../preview/run/use-run';
import { Icon } from '../../ui/icon';
import type { Views } from '../views';
import { addMonths, Calendar } from './calendar';

const weekdays = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
const dayMoves: Readonly<Record<string, number>> = { Left: -1, Right: 1, Up: -7, Down: 7 };
const monthMoves: Readonly<Record<string, number>> = {
  Prior: -1,
  Next: 1,
  'Shift-Prior': -12,
  'Shift-Next': 12,
};

/** A DATEEDIT or a DATETIMEEDIT. */
function DateEdit({ field }: WidgetProps): ReactNode {
  const { attributes, isEditable, isQuery, session, style } = field;
  const anchor = useRef<HTMLDivElement>(null);
  const [draft, setDraft] = useStateOfRun<{ day: number; time: number[]; operator: string } | undefined>(
    undefined,
  );
  const hasTime = field.widget.tag === 'DateTimeEdit';
  const context = new ValueContext(session.request.project);
  const mask = hasTime ? isoDateMask : (attributes.format ?? context.dateMask);
  const close = (): void => setDraft(undefined);

  const open = (): void => {
    const text = anchor.current?.querySelector('input')?.value ?? '';
    // A criterion keeps what comes before its last date, as in `>=` or the start of a range.
    const operator = (isQuery && (hasTime ? /^.*([<>=|]|\.\.)/ : /^.*([<>=|:]|\.\.)/).exec(text)?.[0]) || '';
    const date = text.slice(operator.length).replace(/\s\d+:.*/, '');
    const day = (parseDate(date, context, mask, attributes.century) ?? today(context)).days;
    anchor.current?.querySelector('input')?.focus();
    setDraft({ day, time: timeIn(field, text), operator });
  };
  const pick = (day: number): void => {
    if (draft)
      field.choose(
        draft.operator + formatDate(new DateValue(day), mask) + (hasTime ? ` ${writeTime(draft.time)}` : ''),
      );
    close();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const name = keyName(event);
    const [days, months] = [dayMoves[name], monthMoves[name]];
    if (name === 'Alt-Down' && isEditable) open();
    else if (draft && (days ?? months))
      setDraft({ ...draft, day: addMonths(draft.day + (days ?? 0), months ?? 0) });
    else if (draft && name === 'Return') pick(draft.day);
    else return /^(Shift|Alt)/.test(event.key) ? undefined : close();
    event.preventDefault();
  };
  return (
    <TextBox field={field} anchor={anchor} input={{ onKeyDown }}>
      <FieldButton
        label="Calendar"
        aria-expanded={draft !== undefined}
        disabled={!isEditable}
        onClick={draft ? close : open}
      >
        <Icon name="calendar" />
      </FieldButton>
      {draft && isEditable && (
        <Popup anchor={anchor} close={close} aria-label="Calendar" className="run-calendar">
          <Calendar
            day={draft.day}
            today={today(context).days}
            firstWeekday={Math.max(weekdays.indexOf(style.firstDayOfWeek?.toLowerCase() ?? 'monday'), 0)}
            move={(day) => setDraft({ ...draft, day })}
            pick={hasTime ? (day) => setDraft({ ...draft, day }) : pick}
          />
          {hasTime && (
            <div className="run-calendar-time">
              {draft.time.map((value, part) => (
                <span
                  key={part}
                  role="group"
                  aria-label={['Hours', 'Minutes', 'Seconds'][part]}
                  className="run-field"
                >
                  <output>{writeTime([value])}</output>
                  <Stepper
                    field={field}
                    step={(direction) => setDraft({ ...draft, time: stepTime(draft.time, part, direction) })}
                  />
                </span>
              ))}
              <button type="button" className="button primary" tabIndex={-1} onClick={() => pick(draft.day)}>
                Set
              </button>
            </div>
          )}
        </Popup>
      )}
    </TextBox>
  );
}

export const views: Views = { DateEdit: { View: DateEdit }, DateTimeEdit: { View: DateEdit } };
