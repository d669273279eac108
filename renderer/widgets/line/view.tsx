import type { ReactNode } from 'react';
import type { WidgetProps } from '../../preview/controls/field';
import type { Views } from '../views';

/** A run of dashes in a grid, or one piece of a box drawn in a SCREEN. */
function Line({ field: { widget, css } }: WidgetProps): ReactNode {
  if (widget.tag === 'HLine') return <hr className="run-line" style={css} />;
  return <span className="run-graphic" data-type={widget.attributes.type} />;
}

export const views: Views = { HLine: { View: Line }, RipGraphic: { View: Line, isTall: true } };
