import { bottomOf } from '../../form/grid/shapes';
import { displayWidth, padToWidth, tabWidth } from '../../text/display-width';
import type { TextEdit } from '../../text/text-edit';
import { insertion, lineEnd, lineStart } from '../source/lines';
import { type Figure, leftEdge, rightEdge } from './figure';
import type { Sketch } from './sketch';

interface Mark {
  readonly figure: Figure;
  readonly text: string;
}

/** The text of each row. */
export function renderRows(figures: readonly Figure[], rowCount: number): string[] {
  const height = figures.reduce((most, figure) => Math.max(most, bottomOf(figure)), rowCount);
  const rows = Array.from({ length: height }, (): Mark[] => []);
  for (const figure of figures) {
    const { is, y, width, lines } = figure;
    const mark = (row: number, text: string): unknown => rows[y + row]?.push({ figure, text });
    if (is === 'tag')
      for (let row = 0; row < figure.height; row++) mark(row, `[${padToWidth(lines[row] ?? '', width)}]`);
    else if (is === 'region') mark(0, `<${padToWidth(lines[0] ?? '', width - 2)}>`);
    else mark(0, is === 'graphic' ? `\\g${lines[0]}\\g` : (lines[0] ?? ''));
    if (is === 'region' && figure.isClosed) mark(figure.height - 1, `<${' '.repeat(width - 2)}>`);
  }
  return rows.map(joinMarks);
}

function joinMarks(marks: Mark[]): string {
  let row = '';
  let cell = 0;
  for (const { figure, text } of marks.sort((a, b) => a.figure.x - b.figure.x)) {
    const gap = leftEdge(figure) - cell;
    const sharesDelimiter = gap === -1 && figure.is === 'tag' && row.endsWith(']');
    row = sharesDelimiter
      ? `${row.slice(0, -1)}|${text.slice(1)}`
      : row + ' '.repeat(Math.max(0, gap)) + text;
    cell = rightEdge(figure) + 1;
  }
  return row;
}

/** The edits that make the area show `rows`. A row that still shows what it did `before` keeps its text. */
export function rowEdits(
  { area, container, rows: origins }: Sketch,
  before: readonly string[],
  rows: readonly string[],
): TextEdit[] {
  const { text } = container.scope.unit.syntax;
  const { start: brace, end: drawingEnd } = container.block?.drawing ?? { start: 0, end: 0 };
  const beforeBrace = text.slice(lineStart(text, brace), brace);
  const indent =
    beforeBrace.trim() === '' && displayWidth(beforeBrace) === area.indent
      ? beforeBrace
      : ' '.repeat(area.indent);
  const indented = (row: string): string => row && indent + row;

  const edits: TextEdit[] = [];
  const kept = new Set(origins.slice(0, rows.length));
  const startsOnBrace = area.lines[0]?.start === brace + 1;
  let previousEnd = startsOnBrace ? brace + 1 : Math.min(lineEnd(text, brace), drawingEnd - 1);
  for (const [y, row] of rows.entries()) {
    const origin = origins[y] ?? -1;
    const line = area.lines[origin];
    if (!line) edits.push(insertion(previousEnd, `\n${indented(row)}`));
    else if (origin === 0 && startsOnBrace) {
      if (y > 0 || row !== before[origin]) edits.push({ ...line, text: `\n${indented(row)}` });
    } else if (row !== before[origin])
      edits.push({ ...line, text: keepingTabs(text.slice(line.start, line.end), indented(row)) });
    previousEnd = line?.end ?? previousEnd;
  }
  for (const [index, line] of area.lines.entries()) {
    if (!kept.has(index))
      edits.push({ start: line.start - Number(line.start > brace + 1), end: line.end, text: '' });
  }
  const sharesLineWithBrace = text.slice(lineStart(text, drawingEnd - 1), drawingEnd - 1).trim() !== '';
  if (sharesLineWithBrace && edits.some(({ end }) => end === drawingEnd - 1))
    edits.push(insertion(drawingEnd - 1, `\n${indent}`));
  return edits;
}

/** Keeps the start of the old line, TABs and all, as far as it reads the same as the new one. */
function keepingTabs(old: string, line: string): string {
  if (!old.includes('\t')) return line;
  let offset = 0;
  let matched = 0;
  for (; offset < old.length; offset++) {
    const shown = old[offset] === '\t' && line[matched] !== '\t' ? ' '.repeat(tabWidth) : old.charAt(offset);
    if (!line.startsWith(shown, matched)) break;
    matched += shown.length;
  }
  return old.slice(0, offset) + line.slice(matched);
}
