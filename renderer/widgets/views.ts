import '../preview/controls/controls.css';
import type { ComponentType } from 'react';
import type { NodeData } from '../../core/dialog/protocol';
import type { WidgetProps } from '../preview/controls/field';
import { Placeholder } from '../preview/controls/placeholder';

interface Widget {
  readonly View: ComponentType<WidgetProps>;
  /** It takes the height of its rows, where others keep to one line. */
  readonly isTall?: boolean;
  /** It is as wide as its caption. Under SIZEPOLICY = FIXED it has its tag instead, and this many ems besides. */
  readonly captionMargin?: number;
  /** What a table shows for a value that is not being edited, where that is not the value itself. */
  readonly cellText?: (widget: NodeData, value: string) => string;
}

/** How a widget runs in the preview, by the tags of its nodes. Its folder exports this from view.tsx. */
export type Views = Readonly<Record<string, Widget>>;

const found = import.meta.glob<Views>('./*/view.tsx', { eager: true, import: 'views' });
const widgets = new Map(Object.values(found).flatMap((views) => Object.entries(views)));

/** A WEBCOMPONENT, a CANVAS and whatever else a program may put in the tree get a placeholder. */
export function widgetFor({ tag }: NodeData): Widget {
  return widgets.get(tag) ?? { View: Placeholder, isTall: true };
}
