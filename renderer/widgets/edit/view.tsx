import type { ReactNode } from 'react';
import { TextBox, type TextBoxProps } from '../../preview/controls/text-box';
import type { Views } from '../views';
import { CompletingBox } from './completer';

export function Edit(props: TextBoxProps): ReactNode {
  return props.field.attributes.completer === '1' ? <CompletingBox {...props} /> : <TextBox {...props} />;
}

export const views: Views = { Edit: { View: Edit } };
