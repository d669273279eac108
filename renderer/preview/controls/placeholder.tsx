import type { CSSProperties, ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import { cssLength } from '../look/sizes';
import type { WidgetProps } from './field';

/** A STACK draws no tag to give a height. */
const stackedLines = '8';

/** Keeps the place of a widget that a preview does not draw, and says so. */
export function Placeholder({ field }: WidgetProps): ReactNode {
  const { attributes, widget, control, text } = field;
  const kind = widget.tag === 'WebComponent' ? 'Web component' : widget.tag;
  const name = attributes.componentType ?? control['data-field'] ?? attributes.name;
  const label = name ? `${kind}: ${name}` : kind;
  return (
    <div
      role="img"
      aria-label={label}
      title={`A preview does not draw this. ${text}`}
      data-field={control['data-field']}
      className="run-placeholder"
      style={
        {
          minHeight: cssLength(attributes.height ?? (attributes.width ? '1' : stackedLines), 'y'),
          '--run-width': cssLength(attributes.width, 'x'),
        } as CSSProperties
      }
    >
      <span>
        <Icon name="browser" />
        <span className="run-caption">{label}</span>
      </span>
    </div>
  );
}
