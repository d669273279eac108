import type { ReactNode } from 'react';
import { Icon } from '../../ui/icon';
import { cssLength } from '../look/sizes';
import type { WidgetProps } from './field';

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
      style={{ minHeight: cssLength(attributes.height, 'y') }}
    >
      <span style={{ minWidth: cssLength(attributes.width, 'x') }}>
        <Icon name="browser" />
        <span className="run-caption">{label}</span>
      </span>
    </div>
  );
}
