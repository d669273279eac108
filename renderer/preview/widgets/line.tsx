import type { ReactNode } from 'react';
import type { WidgetProps } from './field';

/** A run of dashes in a grid, or one piece of a box drawn in a SCREEN. */
export function Line({ field: { widget, css } }: WidgetProps): ReactNode {
  if (widget.tag === 'HLine') return <hr className="run-line" style={css} />;
  return <span className="run-graphic" data-type={widget.attributes.type} />;
}
