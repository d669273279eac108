import { rowStart } from '../../form/grid/parse-area';
import { RowScanner } from '../../form/grid/scan-row';
import type { TagShape, TextShape } from '../../form/grid/shapes';
import { Problems } from '../../form/syntax/problems';
import { touches } from '../../text/range';
import { editBetween } from '../../text/text-edit';
import { type Element, isGrid } from './element';
import type { Outline } from './outline';

/** One row of a grid as a newer text draws it. */
export interface TypedRow {
  readonly grid: Element;
  readonly y: number;
  readonly shapes: readonly (TagShape | TextShape)[];
}

/** What can change how other rows are read: line ends, braces, directives, `\g`, and the marks of layout tags. */
const reachesFurther = /[\n{}&\\<>]/;

/**
 * Reads only the row in which `text` differs from the outline's own, with no compile of the form.
 * Nothing when the difference is anything but a faultless change to one row of a grid.
 */
export function typedRow(outline: Outline, text: string): TypedRow | undefined {
  const { form } = outline;
  if (!form.main.unit.preprocessed.map.isIdentity) return undefined;
  const edit = editBetween(form.text, text);
  const grid = gridAt(outline.root, edit.start);
  const area = grid?.block?.area;
  const y = area?.lines.findIndex((line) => touches(line, edit.start)) ?? -1;
  const old = area?.lines[y];
  if (!grid || !area || !old || edit.end > old.end) return undefined;
  const line = { start: old.start, end: old.end + text.length - form.text.length };
  const lines = form.text.slice(old.start, old.end) + text.slice(line.start, line.end);
  if (reachesFurther.test(lines)) return undefined;
  const problems = new Problems();
  const scanner = new RowScanner(text, grid.kind === 'SCREEN', problems);
  const pieces = scanner.scan(line, rowStart(text, line, area.indent), y);
  const shapes = pieces.filter((piece) => piece.is !== 'region' && piece.is !== 'closer');
  return problems.list.length === 0 && shapes.every(({ x }) => x >= 0) ? { grid, y, shapes } : undefined;
}

function gridAt(container: Element, offset: number): Element | undefined {
  if (isGrid(container)) return container;
  // The blocks of a subform have offsets in another text.
  const inner = container.children.find(
    ({ block, scope }) => block && scope === container.scope && touches(block, offset),
  );
  return inner && gridAt(inner, offset);
}
