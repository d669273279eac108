import { type Element, isGrid, isInStack, valueOf } from '../../../core/edit/outline/element';
import { isList, type ItemKind, itemTypes } from '../../../core/form/catalog/item-types';
import { columnsOfArea, gridBox, gridSize, listBox, listOrigin, listSize } from './area-boxes';
import type { Box, Look, SceneContext, Size } from './box';
import { cellHeight, heightOf, type Rect, rectAt, widthOf } from './geometry';
import type { Columns } from './widen-columns';

const gap = 8;
export const tabHeight = 32;
const newTabWidth = 28;
const stackWidth = 380;
const leastTitleWidth = 130;
const looks: Partial<Record<ItemKind, Look>> = { GROUP: 'frame', FOLDER: 'folder', FORM: 'subform' };

/** What a container keeps free around its children: left and right, top, and bottom. */
function paddingOf({ kind }: Element): readonly [number, number, number] {
  if (kind === 'GROUP') return [10, 24, 10];
  if (kind === 'FORM') return [8, 24, 8];
  return kind === 'FOLDER' ? [0, tabHeight + 10, 0] : [0, 0, 0];
}

/** Lays containers out as their cells need, each filling the room that its parent has. */
export class ContainerLayout {
  private readonly sizes = new Map<Element, Size>();
  private readonly columns = new Map<Element, Columns>();
  private readonly titleWidths = new Map<Element, number>();

  constructor(private readonly context: SceneContext) {}

  sizeOf(element: Element): Size {
    const size = this.sizes.get(element) ?? this.measure(element);
    this.sizes.set(element, size);
    return size;
  }

  boxOf(element: Element, rect: Rect): Box {
    const { kind, role } = element;
    if (role === 'stacked')
      return { element, look: 'stacked', rect, children: [], titleWidth: this.titleWidthOf(element) };
    if (isGrid(element)) return gridBox(element, rect, this.columnsOf(element));
    if (isList(kind ?? '')) return listBox(element, rect, listOrigin(element, rect, this.columnsOf(element)));
    const [side, top, bottom] = paddingOf(element);
    const inside = {
      left: rect.left + side,
      top: rect.top + top,
      right: rect.right - side,
      bottom: rect.bottom - bottom,
    };
    const look = (kind && looks[kind]) ?? 'plain';
    const children = this.arrange(this.shownChildren(element), inside, kind === 'HBOX');
    return {
      element,
      look,
      rect,
      children: kind === 'FOLDER' ? [...this.tabs(element, rect), ...children] : children,
    };
  }

  /** One after the other; the last takes the room that is left. */
  arrange(elements: readonly Element[], rect: Rect, isAcross: boolean): Box[] {
    let { left, top } = rect;
    return elements.map((element, index) => {
      const { width, height } = this.sizeOf(element);
      const fills = index === elements.length - 1 && element.role !== 'stacked';
      const place = isAcross
        ? rectAt({ left, top }, fills ? rect.right - left : width, heightOf(rect))
        : rectAt({ left, top }, widthOf(rect), fills ? rect.bottom - top : height);
      if (isAcross) left = place.right + gap;
      else top = place.bottom + gapAfter(element);
      return this.boxOf(element, place);
    });
  }

  sizeOfAll(elements: readonly Element[], isAcross: boolean): Size {
    const sizes = elements.map((element) => this.sizeOf(element));
    const most = (key: keyof Size): number =>
      sizes.reduce((largest, size) => Math.max(largest, size[key]), 0);
    const sum = (key: keyof Size): number =>
      elements.reduce(
        (total, element, index) =>
          total + (sizes[index]?.[key] ?? 0) + (index < elements.length - 1 ? gapAfter(element) : 0),
        0,
      );
    if (elements.length === 0) return { width: 240, height: 2 * cellHeight };
    return isAcross
      ? { width: sum('width'), height: most('height') }
      : { width: most('width'), height: sum('height') };
  }

  private shownChildren(element: Element): Element[] {
    const { children, kind, id } = element;
    if (kind !== 'FOLDER') return children.filter((child) => child.kind !== 'PHANTOM');
    const wanted = this.context.pages.get(id);
    // The page that was on top may be gone, and then it was the last.
    const page = children.find((child) => child.id === wanted) ?? (wanted ? children.at(-1) : children[0]);
    return page ? [page] : [];
  }

  private measure(element: Element): Size {
    const { kind, role } = element;
    if (role === 'stacked')
      return {
        width: stackWidth + Math.max(0, this.titleWidthOf(element) - leastTitleWidth),
        height: itemTypes[kind ?? 'EDIT'].size[1] * cellHeight + 4,
      };
    if (isGrid(element)) return gridSize(element, this.columnsOf(element));
    if (isList(kind ?? '')) return listSize(element, this.columnsOf(element));
    const [side, top, bottom] = paddingOf(element);
    const { width, height } = this.sizeOfAll(this.shownChildren(element), kind === 'HBOX');
    return { width: Math.max(width, this.leastWidth(element)) + 2 * side, height: height + top + bottom };
  }

  /** A folder is as wide as its widest page, so that its tabs stay put; its height is that of the page on top. */
  private leastWidth(element: Element): number {
    const titleWidth = element.kind === 'GROUP' ? this.titleWidth(element) : 0;
    if (element.kind !== 'FOLDER') return Math.max(titleWidth, isInStack(element) ? stackWidth : 0);
    const tabsWidth = element.children.reduce((total, page) => total + this.tabWidth(page), newTabWidth);
    return Math.max(tabsWidth, this.sizeOfAll(element.children, false).width);
  }

  private columnsOf(area: Element): Columns {
    const columns = this.columns.get(area) ?? columnsOfArea(area, this.context);
    this.columns.set(area, columns);
    return columns;
  }

  private titleWidth(element: Element): number {
    return Math.ceil(this.context.textWidth(this.context.titleOf(element))) + gap;
  }

  /** The fields of a stack start below each other, right of their longest title. */
  private titleWidthOf(stacked: Element): number {
    const { parent = stacked } = stacked;
    if (!hasTitle(stacked)) return 0;
    const width =
      this.titleWidths.get(parent) ??
      parent.children
        .filter(hasTitle)
        .reduce((most, field) => Math.max(most, this.titleWidth(field)), leastTitleWidth);
    this.titleWidths.set(parent, width);
    return width;
  }

  private tabWidth(page: Element): number {
    return (
      Math.ceil(this.context.textWidth(this.context.captionOf(page))) + (valueOf(page, 'image') ? 48 : 28)
    );
  }

  private tabs(folder: Element, rect: Rect): Box[] {
    const [shown] = this.shownChildren(folder);
    let { left } = rect;
    const next = (width: number): Rect => {
      const tab = rectAt({ left, top: rect.top }, width, tabHeight);
      left = tab.right;
      return tab;
    };
    const tabs = folder.children.map((page): Box => ({
      element: page,
      look: 'tab',
      rect: next(this.tabWidth(page)),
      children: [],
      isSecondary: page !== shown,
    }));
    return [...tabs, { element: folder, look: 'newTab', rect: next(newTabWidth), children: [] }];
  }
}

const hasTitle = ({ node, item }: Element): boolean =>
  node?.attributes.text !== undefined && item?.definition.field !== undefined;

const gapAfter = ({ role }: Element): number => (role === 'stacked' ? 0 : gap);
