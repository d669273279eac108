import type { Element } from '../../../core/edit/outline/element';
import type { Origin, Rect } from './geometry';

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
  element: Element;
  readonly look: Look;
  readonly rect: Rect;
  children: readonly Box[];
  /** For a container with a drawing and for all that is drawn in it. */
  readonly origin?: Origin;
  /** For a list and its columns: where the rows are. */
  readonly rows?: ListRows;
  /** For a widget on cells: how far its row is free to its right. */
  freeUntil?: number;
  /** For a stacked field with a title: how much of its width that takes. */
  readonly titleWidth?: number;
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
  /** The TEXT of a group or a form, or the TITLE of a stacked field. */
  titleOf(element: Element): string;
  textWidth(text: string): number;
  needOf(element: Element): Need | undefined;
}

/** The pixels that an item wants for its caption. */
export interface Need {
  readonly width: number;
  /** It has no outline, so free cells to its right serve as well as its own. */
  readonly mayRunOn?: boolean;
}

/** For a layout that is never painted. */
export const blankContext: SceneContext = {
  pages: new Map(),
  captionOf: () => '',
  titleOf: () => '',
  textWidth: () => 0,
  needOf: () => undefined,
};

export interface Size {
  readonly width: number;
  readonly height: number;
}
