import type { ReactNode } from 'react';
import { civilOf, daysInMonth, daysOf, weekdayOf } from '../../../core/values/date';
import { Icon } from '../../ui/icon';

interface CalendarProps {
  /** Days as Genero counts them. `day` is the one that the keys have reached. */
  readonly day: number;
  readonly today: number;
  readonly firstWeekday: number;
  readonly move: (day: number) => void;
  readonly pick: (day: number) => void;
}

const weeksShown = 6;

function written(day: number, parts: Intl.DateTimeFormatOptions): string {
  const [year, month, date] = civilOf(day);
  return new Date(new Date(0).setFullYear(year, month - 1, date)).toLocaleDateString('en', parts);
}

export function addMonths(day: number, months: number): number {
  const [year, month, date] = civilOf(day);
  return daysOf(year, month + months, Math.min(date, daysInMonth(year, month + months)));
}

export function Calendar({ day, today, firstWeekday, move, pick }: CalendarProps): ReactNode {
  const [year, month] = civilOf(day);
  const first = daysOf(year, month, 1);
  const start = first - weekdayOf(first - firstWeekday);
  const days = Array.from({ length: 7 * weeksShown }, (_, at) => start + at);
  const turn = (label: string, icon: string, months: number): ReactNode => (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      tabIndex={-1}
      onClick={() => move(addMonths(day, months))}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <>
      <div className="run-calendar-head">
        {turn('Previous year', 'arrow-left', -12)}
        {turn('Previous month', 'chevron-left', -1)}
        <b aria-live="polite">{written(day, { month: 'long', year: 'numeric' })}</b>
        {turn('Next month', 'chevron-right', 1)}
        {turn('Next year', 'arrow-right', 12)}
      </div>
      <div className="run-calendar-days">
        {days.slice(0, 7).map((each) => (
          <span key={`title ${each}`}>{written(each, { weekday: 'short' }).slice(0, 2)}</span>
        ))}
        {days.map((each) => (
          <button
            key={each}
            type="button"
            tabIndex={-1}
            aria-label={written(each, { dateStyle: 'long' })}
            aria-pressed={each === day}
            aria-current={each === today ? 'date' : undefined}
            data-outside={civilOf(each)[1] === month ? undefined : ''}
            onClick={() => pick(each)}
          >
            {civilOf(each)[2]}
          </button>
        ))}
      </div>
    </>
  );
}
