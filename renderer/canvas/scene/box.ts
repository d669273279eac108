import type { Element } from '../../../core/edit/outline/element';
import type { Point, Rect } from './geometry';

/** How a box is painted, and what a click on it means. */
export type Look =
  | 'window'
  | 'plain'
  | 'subform'
  | 'frame'
  | 'folder'
  | 'tab'
  | 'newTab'
  | 'grid'
  | 'list'
  | 'column'
  | 'summary'
  | 'widget'
  | 'text'
  | 'hbox'
  | 'stacked'
  | 'bar'
  | 'entry';

/** One rectangle of the picture. An element with copies has a box for each. */
export interface Box {
  readonly element: Element;
  readonly look: Look;
  readonly rect: Rect;
  children: readonly Box[];
  /** Where cell 0, 0 is, for a container with a drawing and for all that is drawn in it. */
  readonly origin?: Point;
  /** For a list and its columns: where the rows are. */
  readonly rows?: ListRows;
  /** For a widget on cells: how far its row is free to its right. */
  freeUntil?: number;
  /** A copy after the first, or the tab of a page that is not on top. */
  readonly isSecondary?: boolean;
}

export interface ListRows {
  readonly headerTop: number;
  readonly top: number;
  readonly step: number;
  readonly count: number;
  readonly hasSummary: boolean;
}

/** What the layout has to know beyond the form. */
export interface SceneContext {
  readonly pages: ReadonlyMap<string, string>;
  /** The caption of a page or a menu entry, as it will be painted. */
  captionOf(element: Element): string;
  textWidth(text: string): number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}
