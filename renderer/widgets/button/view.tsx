import type { CSSProperties, ReactNode } from 'react';
import { faceOf } from '../../preview/controls/action-text';
import type { WidgetProps } from '../../preview/controls/field';
import { Picture } from '../../preview/controls/picture';
import { cssLength } from '../../preview/look/sizes';
import type { Views } from '../views';

function Button({ field }: WidgetProps): ReactNode {
  const { attributes, session, style, css } = field;
  const { text, image, comment, isEnabled } = faceOf(attributes);
  const name = attributes.action ?? attributes.name ?? '';
  // A field drawn as a button, with WIDGET = "BUTTON", takes its caption from its value.
  const caption = field.text || text;
  return (
    <button
      type="button"
      className="run-button"
      aria-label={caption || comment || name}
      data-action={name}
      data-focused={field.control['data-focused']}
      data-type={style.buttonType}
      disabled={!isEnabled}
      style={{ ...css, '--run-width': cssLength(attributes.width, 'x', attributes.sample) } as CSSProperties}
      onClick={() => session.send({ kind: 'action', name })}
    >
      <Picture name={image} />
      {caption && <span className="run-caption">{caption}</span>}
    </button>
  );
}

export const views: Views = { Button: { View: Button, captionMargin: 0 } };
