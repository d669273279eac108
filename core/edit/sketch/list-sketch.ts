import { titleText } from '../../form/grid/list-layout';
import { bottomOf, rightOf } from '../../form/grid/shapes';
import { quoteString } from '../../form/syntax/lexer';
import type { Draft } from '../draft';
import type { Element, ElementId } from '../outline/element';
import { refuse } from '../refusal';
import { attributeSetting } from '../source/attribute-edits';
import { editArea } from './edit-area';
import { boundsOf, type Figure, tagFigure, textFigure } from './figure';
import { makeRoom } from './make-room';
import type { Sketch } from './sketch';

export interface Column {
  readonly id?: ElementId;
  cells: Figure[];
  title?: Figure;
  /** The title as it reads, for when it is too wide and becomes a TITLE attribute. */
  titleText?: string;
  aggregate?: Figure;
  width: number;
}

/** The columns of a TABLE or TREE, to be changed freely and then laid out again. */
export class ListSketch {
  readonly columns: Column[];
  rowCount: number;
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
    const tops = this.columns.flatMap(({ cells }) => cells[0] ?? []);
    const [top, second] = this.columns[0]?.cells ?? [];
    const { x, y, height } = top ?? {
      x: (this.region?.x ?? 0) + 1,
      y: this.region ? this.region.y + 1 : 0,
      height: 1,
    };
    this.first = { x, y, height, step: second ? second.y - y : height };
    this.gaps = tops.slice(1).map((cell, index) => cell.x - rightOf(tops[index] ?? cell));
    this.rowCount = this.columns[0]?.cells.length ?? 3;
  }

  get hasTitles(): boolean {
    return this.columns.some(({ title }) => title);
  }

  column(id: ElementId): Column {
    return this.columns.find((column) => column.id === id) ?? refuse('That column is not in this list.');
  }

  newColumn(tag: string, width: number): Column {
    return { cells: [tagFigure(tag, { ...this.first, width })], width };
  }

  setTitle(column: Column, text: string): void {
    const y = this.columns.find(({ title }) => title)?.title?.y ?? this.first.y - 1;
    const x = column.title?.x ?? column.cells[0]?.x ?? 0;
    column.title = text.trim() === '' ? undefined : textFigure(text, x, y, false);
    column.titleText = text;
  }

  /** Writes the columns into the sketch. Gives the titles that found no room, by their column's position. */
  layOut(): Map<number, string> {
    const { sketch, region, first } = this;
    const old = sketch.childrenOf(region);
    const oldBounds = old.length > 0 ? boundsOf(old.filter(({ is }) => is === 'tag')) : undefined;
    const rowsEnd = first.y + (this.rowCount - 1) * first.step + first.height;
    const crowded = new Map<number, string>();
    const figures: Figure[] = old.filter(({ is }) => is === 'line');
    let x = first.x;
    for (const [index, column] of this.columns.entries()) {
      const {
        cells: [top],
        title,
        aggregate,
        width,
      } = column;
      if (!top) continue;
      const gap = this.gaps[index] ?? this.gaps.at(-1) ?? 1;
      const array = {};
      const room = index < this.columns.length - 1 ? width + gap - 2 : region ? width : Infinity;
      const isUntouched =
        width === top.width &&
        x === top.x &&
        this.columns[index + 1]?.cells[0]?.x === x + width + gap &&
        title &&
        old.includes(title);
      if (title && title.width > room && !isUntouched) crowded.set(index, column.titleText ?? '');
      else if (title)
        figures.push(
          Object.assign(title, {
            x: isUntouched ? title.x : x + Math.max(0, Math.min(title.x - top.x, room - title.width)),
          }),
        );
      if (aggregate)
        figures.push(
          Object.assign(aggregate, {
            x,
            y: rowsEnd,
            width: width === top.width ? Math.min(aggregate.width, width) : width,
          }),
        );
      column.cells = Array.from({ length: this.rowCount }, (_, row) => ({
        ...top,
        x,
        y: first.y + row * first.step,
        width,
        array,
      }));
      figures.push(...column.cells);
      x += width + gap;
    }
    sketch.remove(old);
    for (const figure of figures) sketch.add(Object.assign(figure, { parent: region }));
    const bounds = boundsOf(figures.filter(({ is }) => is === 'tag'));
    this.fitFrame(
      bounds.width - (oldBounds?.width ?? bounds.width),
      bottomOf(bounds) - bottomOf(oldBounds ?? bounds),
      figures,
    );
    return crowded;
  }

  /** The frame keeps its margins around the columns. */
  private fitFrame(wider: number, deeper: number, figures: readonly Figure[]): void {
    const { sketch, region } = this;
    if (!region) return;
    const bounds = boundsOf(figures);
    region.width = Math.max(
      region.width + wider,
      rightOf(bounds) + 1 - region.x,
      (region.lines[0]?.length ?? 0) + 2,
    );
    if (wider > 0) makeRoom(sketch, [region], 'wider');
    region.height = Math.max(region.height + deeper, bottomOf(bounds) + Number(region.isClosed) - region.y);
    if (deeper > 0) makeRoom(sketch, [region], 'taller');
  }
}

/** Changes the columns of a list. `change` returns the columns to select. */
export function editList(
  draft: Draft,
  listId: ElementId,
  change: (list: ListSketch) => readonly Column[] | void,
): ElementId[] {
  const list = draft.element(listId);
  let crowded = new Map<number, string>();
  const chosen = editArea(draft, (list.area ?? list).id, (sketch) => {
    const columns = new ListSketch(sketch, list);
    const selected = change(columns) ?? [];
    if (columns.columns.length === 0)
      refuse('A list needs at least one column. Delete the list itself instead.');
    crowded = columns.layOut();
    return selected.flatMap(({ cells }) => cells.slice(0, 1));
  });
  const { children } = draft.element(listId);
  const titles = [...crowded].flatMap(([index, text]) => {
    const definition = children[index]?.item?.definition;
    return definition ? attributeSetting(draft, definition, 'TITLE', quoteString(text)) : [];
  });
  draft.apply(titles);
  return chosen;
}
