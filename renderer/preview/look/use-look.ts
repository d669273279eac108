import { createContext, use, type CSSProperties } from 'react';
import type { NodeData, ScreenSize } from '../../../core/dialog/protocol';
import { styleOf, type StyleAttributes, type StyleSheet } from '../../../core/resources/styles';
import { cssOfAttributes, cssOfStyle } from './css-of';

export type Attributes = Readonly<Record<string, string>>;

export const SheetContext = createContext<StyleSheet>([]);
export const SizeContext = createContext<ScreenSize>('large');

/** A node's attributes, with those written for this screen size, as `HIDDEN@SMALL`, in force. */
export function attributesAt({ attributes }: NodeData, size: ScreenSize): Attributes {
  const suffix = `_${size}`;
  const sized = Object.keys(attributes).filter((name) => name.endsWith(suffix));
  if (sized.length === 0) return attributes;
  return {
    ...attributes,
    ...Object.fromEntries(sized.map((name) => [name.slice(0, -suffix.length), attributes[name] ?? ''])),
  };
}

export function isHidden({ attributes }: NodeData, size: ScreenSize): boolean {
  return (attributes[`hidden_${size}`] ?? attributes.hidden ?? '0') !== '0';
}

export function isYes(value: string | undefined): boolean {
  return /^(yes|true|1)$/i.test(value ?? '');
}

export function isNo(value: string | undefined): boolean {
  return /^(no|false|0|none)$/i.test(value ?? '');
}

export interface Look {
  readonly attributes: Attributes;
  readonly style: StyleAttributes;
  readonly css: CSSProperties;
}

function lookOf(node: NodeData, sheet: StyleSheet, size: ScreenSize, states?: readonly string[]): Look {
  const attributes = attributesAt(node, size);
  const style = styleOf(sheet, { type: node.tag, style: attributes.style, states });
  return { attributes, style, css: { ...cssOfStyle(style), ...cssOfAttributes(attributes) } };
}

/** `states` are the pseudo-selectors that hold for the node now. */
export function useLook(node: NodeData, states?: readonly string[]): Look {
  return lookOf(node, use(SheetContext), use(SizeContext), states);
}
