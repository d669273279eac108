import { titleText } from '../../form/grid/list-layout';
import { bottomOf, rightOf } from '../../form/grid/shapes';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import type { Element, ElementId } from '../outline/element';
import { refuse } from '../refusal';
import { attributeSetting } from '../source/attribute-edits';
import { idOfTag } from '../tag-id';
import { editAreasOf } from './edit-area';
import { boundsOf, type Figure, tagFigure, textFigure } from './figure';
import { type Column, placeTitles, type Slot } from './list-titles';
import { makeRoom } from './make-room';
import type { Sketch } from './sketch';

export const rowsOfNewList = 3;

/** The columns of a TABLE or TREE, to be changed freely and then laid out again. */
class ListSketch {
  columns: Column[];
  rowCount: number;
  private readonly byId: ReadonlyMap<ElementId, Column>;
  private readonly region?: Figure;
  private readonly first: { x: number; y: number; height: number; step: number };
  /** The cells from each column to the next: one for `|`, two for `][`. */
  private readonly gaps: number[];

  constructor(
    private readonly sketch: Sketch,
    list: Element,
  ) {
    this.region = list.role === 'region' ? sketch.of(list)[0] : undefined;
    this.columns = list.children.flatMap(({ id, column }) => {
      if (!column) return [];
      const { cells, title, aggregate } = column;
      const figures = {
        cells: cells.map((cell) => sketch.ofShape(cell)),
        title: title && sketch.ofShape(title),
        aggregate: aggregate && sketch.ofShape(aggregate),
      };
      return { id, ...figures, titleText: title && titleText(title), width: cells[0].width };
    });
    this.byId = new Map(this.columns.map((column) => [column.id, column]));
    const tops = this.columns.flatMap(({ cells }) => cells[0] ?? []);
    const [top, second] = this.columns[0]?.cells ?? [];
    const { x, y, height } = top ?? {
      x: (this.region?.x ?? 0) + 1,
      y: this.region ? this.region.y + 1 : 0,
      height: 1,
    };
    this.first = { x, y, height, step: second ? second.y - y : height };
    this.gaps = tops.slice(1).map((cell, index) => cell.x - rightOf(tops[index] ?? cell));
    this.rowCount = this.columns[0]?.cells.length ?? rowsOfNewList;
  }

  get hasTitles(): boolean {
    return this.columns.some(({ title }) => title);
  }

  column(id: ElementId): Column {
    return this.byId.get(id) ?? refuse('That column is not in this list.');
  }

  newColumn(tag: string, width: number): Column {
    return { id: idOfTag(tag), cells: [tagFigure(tag, { ...this.first, width })], width };
  }

  setTitle(column: Column, text: string): void {
    const y = this.columns.find(({ title }) => title)?.title?.y ?? this.first.y - 1;
    const x = column.title?.x ?? column.cells[0]?.x ?? 0;
    column.title = text.trim() === '' ? undefined : textFigure(text, x, y, false);
    column.titleText = text;
  }

  /** Writes the columns into the sketch. Gives the titles that found no room, by their columns. */
  layOut(): Map<ElementId, string> {
    const { sketch, region, first, columns } = this;
    const old = sketch.childrenOf(region);
    const oldBounds = old.length > 0 ? boundsOf(old.filter(({ is }) => is === 'tag')) : undefined;
    const slots = this.slots();
    const crowded = placeTitles(slots, new Set(old), region !== undefined);
    const rowsEnd = first.y + (this.rowCount - 1) * first.step + first.height;
    for (const { column, top, x } of slots) {
      const { aggregate, width } = column;
      if (aggregate) {
        const summaryWidth = width === top.width ? Math.min(aggregate.width, width) : width;
        Object.assign(aggregate, { x, y: rowsEnd, width: summaryWidth });
      }
      const array = {};
      const rows = Array.from({ length: this.rowCount }, (_, row) => first.y + row * first.step);
      column.cells = rows.map((y) => ({ ...top, x, y, width, array }));
    }
    const figures = [
      ...old.filter(({ is }) => is === 'line'),
      ...columns.flatMap(({ title, aggregate, cells }) => [title ?? [], aggregate ?? [], cells].flat()),
    ];
    for (const figure of figures) figure.parent = region;
    sketch.remove(old);
    sketch.add(figures);
    const bounds = boundsOf(figures.filter(({ is }) => is === 'tag'));
    this.fitFrame(
      bounds.width - (oldBounds?.width ?? bounds.width),
      bottomOf(bounds) - bottomOf(oldBounds ?? bounds),
      figures,
    );
    return crowded;
  }

  private slots(): Slot[] {
    let end = this.first.x;
    return this.columns.flatMap((column, index) => {
      const [top] = column.cells;
      const x = end;
      end += column.width + (this.gaps[index] ?? this.gaps.at(-1) ?? 1);
      return top ? { column, top, x } : [];
    });
  }

  /** The frame keeps its margins around the columns. */
  private fitFrame(wider: number, deeper: number, figures: readonly Figure[]): void {
    const { sketch, region } = this;
    if (!region) return;
    const bounds = boundsOf(figures);
    const { width, height } = region;
    region.width = Math.max(
      region.width + wider,
      rightOf(bounds) + 1 - region.x,
      (region.lines[0]?.length ?? 0) + 2,
    );
    if (region.width > width) makeRoom(sketch, [region], 'wider');
    region.height = Math.max(region.height + deeper, bottomOf(bounds) + Number(region.isClosed) - region.y);
    if (region.height > height) makeRoom(sketch, [region], 'taller');
  }
}

/** Works on the columns of a list, and gives those to select. */
type Change = (columns: ListSketch, list: Element) => readonly Column[] | void;

export function editList(draft: Draft, listId: ElementId, change: Change): ElementId[] {
  return editLists(draft, [listId], change);
}

/** A title that is left without room becomes a TITLE attribute. */
export function editLists(draft: Draft, listIds: Iterable<ElementId>, change: Change): ElementId[] {
  const lists = [...listIds].map((id) => draft.element(id));
  const titles = new Map<ElementId, string>();
  const chosen = editAreasOf(draft, lists, (sketch, own) =>
    own.flatMap((list) => {
      const columns = new ListSketch(sketch, list);
      const selected = change(columns, list) ?? [];
      if (columns.columns.length === 0)
        refuse('A list needs at least one column. Delete the list itself instead.');
      for (const [id, text] of columns.layOut()) titles.set(id, text);
      return selected.flatMap(({ cells }) => cells.slice(0, 1));
    }),
  );
  draft.apply(
    [...titles].flatMap(([id, text]) => {
      const definition = draft.outline.get(id)?.item?.definition;
      return definition ? attributeSetting(draft, definition, 'TITLE', quoteString(text)) : [];
    }),
  );
  return chosen;
}
