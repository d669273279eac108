import type { ReactNode } from 'react';
import { isYes } from '../look/use-look';
import type { WidgetProps } from './field';
import { rangeOf, within } from './range';
import { textWidthOf } from './text-box';

export function ProgressBar({ field }: WidgetProps): ReactNode {
  const range = rangeOf(field.attributes, 0, 100);
  const value = within(range, Number.parseFloat(field.text) || 0);
  const percent = Math.round((100 * (value - range.min)) / (range.max - range.min || 1));
  return (
    <div
      role="progressbar"
      aria-label={field.control['aria-label']}
      aria-valuemin={range.min}
      aria-valuemax={range.max}
      aria-valuenow={value}
      data-field={field.control['data-field']}
      className="run-progress"
      style={{ ...field.css, minWidth: textWidthOf(field) }}
    >
      <span className="run-progress-track">
        <span style={{ width: `${percent}%` }} />
      </span>
      {isYes(field.style.percentageVisible?.replace(/center|system/, 'yes')) && `${percent}%`}
    </div>
  );
}
