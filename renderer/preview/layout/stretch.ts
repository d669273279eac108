import { createContext } from 'react';
import type { NodeData, ScreenSize } from '../../../core/dialog/protocol';
import { isField } from '../../../core/form/tree/form-node';
import { attributesAt, isHidden } from '../look/use-look';

export type Axis = 'x' | 'y';

/** STRETCH = X on the LAYOUT, which is then the default for its fields. */
export const StretchContext = createContext(false);

export function widgetIn(node: NodeData): NodeData {
  return (isField(node) && node.children[0]) || node;
}

/** Whether the node, or anything shown inside it, takes up spare room along `axis`. */
export function isStretching(node: NodeData, axis: Axis, size: ScreenSize, fieldsStretch: boolean): boolean {
  if (isHidden(node, size)) return false;
  const widget = widgetIn(node);
  const { stretch, wantFixedPageSize } = attributesAt(widget, size);
  if (widget.tag === 'Table')
    return axis === 'x'
      ? stretch !== 'y' && stretch !== 'none'
      : wantFixedPageSize !== '1' && stretch !== 'x' && stretch !== 'none';
  if (stretch) return stretch === 'both' || stretch === axis;
  if (widget.tag === 'ScrollGrid' && axis === 'y') return wantFixedPageSize === '0';
  if (widget.tag === 'WebComponent' || (widget.tag === 'Stack' && axis === 'x')) return true;
  if (widget !== node) return fieldsStretch && axis === 'x';
  return node.children.some((child) => isStretching(child, axis, size, fieldsStretch));
}

/** CSS tracks: each is as large as its content needs, and those that stretch share what is left. */
export function tracksOf(stretching: readonly boolean[]): string {
  return Array.from(stretching, (isStretched) => (isStretched ? 'auto' : 'max-content')).join(' ');
}
