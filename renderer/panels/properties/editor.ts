import type { ReactNode } from 'react';
import type { AttributeSpec } from '../../../core/form/catalog/attributes';
import type { Token } from '../../../core/form/syntax/lexer';
import type { Designer } from '../../designer/designer';
import type { Control } from './property-row';

export interface EditorProps {
  readonly designer: Designer;
  readonly control: Control;
  readonly spec: AttributeSpec;
  /** The value's tokens: none for a flag, and absent when the attribute is not written or the items differ. */
  readonly tokens?: readonly Token[];
  /** What applies while nothing is written, or "mixed". */
  readonly placeholder: string;
  /** Takes the value's text, or nothing to remove the attribute. */
  readonly set: (value: string | undefined) => boolean;
}

export type Editor = (props: EditorProps) => ReactNode;
