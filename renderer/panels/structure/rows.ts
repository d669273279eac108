import type { Intent } from '../../../core/edit/intent';
import type { Element, ElementId } from '../../../core/edit/outline/element';
import { formId, type Outline } from '../../../core/edit/outline/outline';
import { isFieldItem } from '../../../core/form/compile/items';
import { itemTypes } from '../../../core/form/catalog/item-types';
import { iconOfKind } from '../../designer/icons';

/** A line that stands for a part of the form without being an element: a heading, or a section that is absent. */
interface Heading {
  readonly label: string;
  readonly icon: string;
  readonly note: string;
  /** What its + does. */
  readonly add?: { readonly label: string; readonly intent: (selection: readonly Element[]) => Intent };
}

export interface Row {
  readonly id: ElementId;
  readonly depth: number;
  /** Absent for a row without children. */
  readonly isOpen?: boolean;
  readonly element?: Element;
  readonly heading?: Heading;
}

/** A new record takes the selected fields, or else the first field that is in no list. */
function newRecord(outline: Outline, selection: readonly Element[]): Intent {
  const isPlainField = ({ item, role }: Element): boolean =>
    item !== undefined && isFieldItem(item) && role !== 'column' && role !== 'phantom';
  const chosen = selection.some(isPlainField) ? selection.filter(isPlainField) : [outline.find(isPlainField)];
  return { do: 'addRecord', fields: chosen.flatMap((element) => element?.node?.attributes.name ?? []) };
}

/** The rows that are in view. `toggled` holds those that are not as they start: menus and headings start closed. */
export function rowsOf(outline: Outline, toggled: ReadonlySet<ElementId>): Row[] {
  const rows: Row[] = [];
  const addElement = (element: Element, depth: number): void => {
    const { id, children, role } = element;
    const isOpen = children.length > 0 ? (role !== 'menu' || depth > 0) !== toggled.has(id) : undefined;
    rows.push({ id, depth, element, isOpen });
    for (const child of isOpen ? children : []) addElement(child, depth + 1);
  };
  const addHeading = (id: string, heading: Heading, children: readonly Element[]): void => {
    const isOpen = children.length > 0 ? toggled.has(id) : undefined;
    rows.push({ id, depth: 0, heading, isOpen });
    for (const child of isOpen ? children : []) addElement(child, 1);
  };
  const { root, records, phantoms, menus } = outline;
  addElement(root, 0);
  if (phantoms.length > 0)
    addHeading(
      'phantoms',
      { label: 'Phantoms', icon: iconOfKind('PHANTOM'), note: String(phantoms.length) },
      phantoms,
    );
  const addRecord = {
    label: 'Add a record',
    intent: (selection: readonly Element[]) => newRecord(outline, selection),
  };
  addHeading(
    'records',
    { label: 'Records', icon: 'symbol-structure', note: String(records.length || 'none'), add: addRecord },
    records,
  );
  for (const kind of ['TOOLBAR', 'TOPMENU', 'ACTION_DEFAULTS'] as const) {
    const { label } = itemTypes[kind];
    const menu = menus.find((element) => element.kind === kind);
    const add = {
      label: `Add ${label.toLowerCase()}`,
      intent: (): Intent => ({ do: 'add', kind, target: { into: formId } }),
    };
    if (menu) addElement(menu, 0);
    else addHeading(`no ${kind}`, { label, icon: iconOfKind(kind), note: 'none', add }, []);
  }
  return rows;
}

/** Opens what hides an element. The same set is given back when nothing does. */
export function revealing(toggled: ReadonlySet<ElementId>, element: Element): ReadonlySet<ElementId> {
  const opened = new Set(toggled);
  if (!element.parent && element.role !== 'menu' && element.role !== 'container')
    opened.add(element.record ? 'records' : 'phantoms');
  for (let { parent } = element; parent; parent = parent.parent) {
    if (parent.role === 'menu' && !parent.parent) opened.add(parent.id);
    else opened.delete(parent.id);
  }
  return opened.size === toggled.size && [...opened].every((id) => toggled.has(id)) ? toggled : opened;
}

/** The elements of the rows from one position to another, in that direction. */
export function idsBetween(rows: readonly Row[], from: number, to: number): ElementId[] {
  const ids = rows
    .slice(Math.min(from, to), Math.max(from, to) + 1)
    .flatMap(({ element }) => element?.id ?? []);
  return from <= to ? ids : ids.reverse();
}
