import type { ItemKind } from '../form/catalog/item-types';
import type { Cells } from '../form/grid/shapes';
import type { ElementId } from './outline/element';

export type Side = 'top' | 'bottom' | 'left' | 'right';

/** Where something is put. With `into` alone, it goes to the end of the first place there that can take it. */
export interface Target {
  readonly into: ElementId;
  /** The cell for its top left corner, in the drawing of `into`. */
  readonly cell?: { readonly x: number; readonly y: number };
  /** Its place among the columns of a list, or among the children of a container or a menu. */
  readonly index?: number;
  /** Puts a container beside `into` rather than in it. */
  readonly side?: Side;
  /** A moved field takes its caption along, and `cell` is where that goes. */
  readonly takesCaption?: boolean;
}

/** What the palette offers. */
export type NewKind = ItemKind | 'TEXT' | 'LINE';

export type Edge = Side | 'center';
export type Axis = 'x' | 'y';

/** The parts of a definition that are not attributes. */
export type HeaderPart = 'field' | 'name' | 'tag' | 'type';

/** What a form says once, outside its layout. */
export type Setting = 'SCHEMA' | 'DELIMITERS' | 'DEFAULT SAMPLE';

/** What the user wants. A gesture makes one, and a command turns it into text edits. */
export type Intent =
  | {
      readonly do: 'add';
      readonly kind: NewKind;
      readonly target: Target;
      readonly withCaption?: boolean;
      /** What new TEXT reads. */ readonly text?: string;
    }
  | { readonly do: 'move'; readonly ids: readonly ElementId[]; readonly target: Target }
  | { readonly do: 'nudge'; readonly ids: readonly ElementId[]; readonly dx: number; readonly dy: number }
  | { readonly do: 'resize'; readonly id: ElementId; readonly cells: Cells }
  | { readonly do: 'remove'; readonly ids: readonly ElementId[] }
  | { readonly do: 'align'; readonly ids: readonly ElementId[]; readonly edge: Edge }
  | { readonly do: 'distribute'; readonly ids: readonly ElementId[]; readonly axis: Axis }
  | { readonly do: 'sameSize'; readonly ids: readonly ElementId[]; readonly axis: Axis }
  | { readonly do: 'insertLane'; readonly id: ElementId; readonly axis: Axis; readonly at: number }
  | { readonly do: 'deleteLane'; readonly id: ElementId; readonly axis: Axis; readonly at: number }
  | {
      readonly do: 'setText';
      readonly id: ElementId;
      readonly text: string;
      /** What still has the name and the caption that it was made with is named after the text. */
      readonly givesName?: boolean;
    }
  | { readonly do: 'setRows'; readonly id: ElementId; readonly count: number }
  | { readonly do: 'captionsToLabels'; readonly id: ElementId }
  | { readonly do: 'wrap'; readonly ids: readonly ElementId[]; readonly kind: ItemKind }
  | { readonly do: 'unwrap'; readonly id: ElementId }
  | { readonly do: 'convert'; readonly ids: readonly ElementId[]; readonly kind: ItemKind }
  | {
      readonly do: 'setAttribute';
      readonly ids: readonly ElementId[];
      readonly keyword: string;
      readonly size?: string;
      /** Which of several such attributes is meant, from 0, as with COLOR. One past the last adds another. */
      readonly nth?: number;
      /** As it is written after the `=`: empty for a flag, absent to remove the attribute. */
      readonly value?: string;
    }
  | { readonly do: 'setHeader'; readonly id: ElementId; readonly part: HeaderPart; readonly value: string }
  | { readonly do: 'setSetting'; readonly setting: Setting; readonly value: string }
  | { readonly do: 'setKeyLabel'; readonly key: string; readonly text: string }
  | { readonly do: 'setTabStop'; readonly id: ElementId; readonly position: number }
  | { readonly do: 'addRecord'; readonly fields: readonly string[] }
  | { readonly do: 'setRecord'; readonly id: ElementId; readonly fields: readonly string[] }
  | { readonly do: 'paste'; readonly clip: string; readonly target: Target }
  | { readonly do: 'duplicate'; readonly ids: readonly ElementId[] };

export type IntentOf<Name extends Intent['do']> = Extract<Intent, { do: Name }>;
