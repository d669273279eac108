import { useRef, type ComponentProps, type ReactNode, type RefObject } from 'react';
import { cssLength } from '../look/sizes';
import type { Field, WidgetProps } from './field';
import { useText } from './use-text';

export interface TextBoxProps extends WidgetProps {
  /** Receives the frame, for a popup to hang from. */
  readonly anchor?: RefObject<HTMLDivElement | null>;
  readonly input?: ComponentProps<'input'>;
  /** Buttons inside the frame. */
  readonly children?: ReactNode;
}

/** The least width of a field's text. In a STACK, which draws no tags, a field is as wide as its container. */
export function textWidthOf({ attributes }: Field): string {
  const { stretch, stretchMin, width, sample } = attributes;
  return cssLength((stretch && stretchMin) || width || '10', 'x', sample);
}

/** The frame and the line of text that most widgets are built on. */
export function TextBox({ field, anchor, input, children }: TextBoxProps): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const { attributes, isEditable, css } = field;
  const text = useText(field, ref, attributes.notEditable !== '1');
  const type = attributes.isPassword === '1' ? 'password' : 'text';
  return (
    <div ref={anchor} className="run-field" data-inactive={isEditable ? undefined : ''} style={css}>
      <span className="run-entry" style={{ width: textWidthOf(field) }}>
        <input {...text} ref={ref} type={type} {...input} />
      </span>
      {children}
    </div>
  );
}

/** A button inside a field's frame. It leaves the focus to the field. */
export function FieldButton({ label, ...rest }: ComponentProps<'button'> & { label: string }): ReactNode {
  return <button type="button" className="run-field-button" aria-label={label} tabIndex={-1} {...rest} />;
}
