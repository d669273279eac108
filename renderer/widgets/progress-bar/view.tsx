import type { ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import { rangeOf, within } from '../../preview/controls/range';
import { textWidthOf } from '../../preview/controls/text-box';
import { isYes } from '../../preview/look/use-look';
import type { Views } from '../views';

function ProgressBar({ field }: WidgetProps): ReactNode {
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

export const views: Views = { ProgressBar: { View: ProgressBar } };
