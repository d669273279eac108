import type { Element } from '../../core/edit/outline/element';
import type { ItemKind } from '../../core/form/catalog/item-types';
import type { Pen } from '../canvas/paint/pen';
import type { Painter } from '../canvas/paint/widget-parts';
import type { Need } from '../canvas/scene/box';

export type Measure = (pen: Pen, element: Element) => Need | undefined;

interface Design {
  /** The name of a codicon. */
  readonly icon: string;
  readonly paint: Painter;
  /** For a widget with a caption. */
  readonly need?: Measure;
}

/** How a widget looks in the palette and on the canvas. Its folder exports this from design.ts. */
export type Designs = Readonly<Partial<Record<ItemKind, Design>>>;

const found = import.meta.glob<Designs>('./*/design.ts', { eager: true, import: 'designs' });
const designs = new Map(Object.values(found).flatMap((own) => Object.entries(own)));

export const widgetKinds = [...designs.keys()] as ItemKind[];

export function designOf(kind: string): Design | undefined {
  return designs.get(kind);
}
