import { createContext, use, type CSSProperties } from 'react';
import type { ListView, NodeData } from '../../../core/dialog/protocol';
import { isPlacingFocus } from '../input/use-form-focus';
import { widgetIn } from '../layout/stretch';
import { cssOfDisplay } from '../look/css-of';
import { useLook, type Look } from '../look/use-look';
import type { Session } from '../run/session';
import { useRun, useSession } from '../run/use-run';

/** A row of a list. It may lie past the end, where a screen array or a scroll grid still draws its fields. */
export interface ListPlace {
  readonly list: ListView | undefined;
  readonly position: number;
}

export const RowContext = createContext<ListPlace | undefined>(undefined);

/** A field, or a static item, as a widget needs to know it. */
export interface Field extends Look {
  readonly session: Session;
  /** For a static item, the same as `widget`. */
  readonly node: NodeData;
  readonly widget: NodeData;
  readonly text: string;
  readonly row?: number;
  /** Whether the user can change it now. */
  readonly isEditable: boolean;
  readonly isFocused: boolean;
  /** Under CONSTRUCT it holds a criterion, not a value. */
  readonly isQuery: boolean;
  /** For the element that takes the focus. */
  readonly control: {
    readonly 'aria-label': string;
    readonly 'data-field'?: string;
    readonly 'data-focused'?: '';
    readonly tabIndex: number;
    readonly onFocus: () => void;
  };
  /** Gives it a value as the widget's own control does, which fires ON CHANGE at once. */
  readonly choose: (value: string) => void;
}

export interface WidgetProps {
  readonly field: Field;
}

const dialogStates: Readonly<Record<string, string>> = {
  Construct: 'query',
  DisplayArray: 'display',
  Input: 'input',
  InputArray: 'input',
};

/** The pseudo-selectors of styles that hold for a field. */
export function statesOf({ attributes }: NodeData, isFocused: boolean, position?: number): string[] {
  const isActive = attributes.active === '1' || attributes.actionActive === '1';
  const parity = position === undefined ? '' : position % 2 === 0 ? 'odd' : 'even';
  const dialogState = dialogStates[attributes.dialogType ?? ''] ?? '';
  return [isFocused ? 'focus' : '', dialogState, isActive ? 'active' : 'inactive', parity].filter(Boolean);
}

export function cellOf(
  { list, position }: ListPlace,
  node: NodeData,
): { text: string; display?: string; image?: string } {
  const row = list?.rows[position - list.offset];
  const at = list?.columns.indexOf(node.id) ?? -1;
  return { text: row?.cells[at] ?? '', display: row?.displays?.[at], image: row?.images?.[at] };
}

export function alignmentOf({ attributes }: NodeData): CSSProperties {
  return attributes.numAlign === '1' && attributes.dialogType !== 'Construct' ? { textAlign: 'right' } : {};
}

/** Tells the program of a click on a field, or on its cell in a list. */
export function visit(session: Session, node: NodeData, place?: ListPlace): void {
  const { dialogType } = node.attributes;
  if (dialogType === 'DisplayArray' && place?.list)
    session.send({ kind: 'row', list: place.list.id, row: place.position, field: node.id });
  else if (dialogType) session.send({ kind: 'focus', field: node.id, row: place?.position });
}

/** `line` is the copy of a screen array's field; a field of another list finds its row in the context. */
export function useField(node: NodeData, caption?: string, line?: number): Field {
  const session = useSession();
  const inRow = use(RowContext);
  const array = useRun(() => (line === undefined ? undefined : session.screen.listOf(node.id)));
  const place = line === undefined ? inRow : { list: array, position: (array?.offset ?? 0) + line };
  const isCurrent = !place || place.position === place.list?.current;
  const isFocused = useRun(({ update, outcome }) => isCurrent && !outcome && update?.focus?.node === node.id);
  const isRunning = useRun(({ outcome }) => !outcome);
  const { attributes } = node;
  const widget = widgetIn(node);
  const look = useLook(widget, statesOf(node, isFocused, place?.position));
  const { text, display } =
    place && node !== widget
      ? cellOf(place, node)
      : { text: attributes.value ?? '', display: attributes.display };
  const { dialogType, colName } = attributes;
  // Only INPUT ARRAY goes from row to row.
  const isEditable =
    isRunning &&
    attributes.active === '1' &&
    dialogType !== 'DisplayArray' &&
    (isCurrent || dialogType === 'InputArray');
  const row = place?.position;
  return {
    ...look,
    css: { ...alignmentOf(node), ...look.css, ...cssOfDisplay(display) },
    ...{ session, node, widget, text, row, isEditable, isFocused },
    isQuery: dialogType === 'Construct',
    control: {
      'aria-label':
        caption || attributes.text || look.attributes.placeholder || colName || attributes.name || widget.tag,
      'data-field': colName,
      'data-focused': isFocused ? '' : undefined,
      tabIndex: isFocused ? 0 : -1,
      onFocus: () => {
        const isThere = isFocused && session.input.isFocusKnown;
        if (!isPlacingFocus() && !isThere && attributes.active === '1') visit(session, node, place);
      },
    },
    choose: (value) => isEditable && session.send({ kind: 'choose', field: node.id, row, value }),
  };
}
