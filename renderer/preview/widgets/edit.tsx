import type { ReactNode } from 'react';
import { CompletingBox } from './completer';
import { TextBox, type TextBoxProps } from './text-box';

export function Edit(props: TextBoxProps): ReactNode {
  return props.field.attributes.completer === '1' ? <CompletingBox {...props} /> : <TextBox {...props} />;
}
