import { displayWidth } from '../../text/display-width';
import { limits } from '../../text/limits';
import type { Range } from '../../text/range';
import type { Token } from '../syntax/lexer';
import type { Problems } from '../syntax/problems';
import { allBlocks, type FormSyntax, lastAttribute } from '../syntax/syntax';
import { nestRegions } from './nest-regions';
import { type Piece, RowScanner } from './scan-row';
import { type Area, bottomOf, firstRow, idOf, type TagPart, type TagShape } from './shapes';

/** What the drawing alone does not tell about a tag. */
interface TagFacts {
  readonly aggregates: ReadonlySet<string>;
  /** In a SCREEN, a repeated WORDWRAP tag is one tall field, not an array. */
  readonly wrapped: ReadonlySet<string>;
}

/** Fills in the `area` of every block. It runs last, since it needs the definitions. */
export function parseAreas(form: FormSyntax, problems: Problems): void {
  const facts = { aggregates: new Set<string>(), wrapped: new Set<string>() };
  for (const definition of form.attributes?.entries ?? []) {
    if (!definition.tag) continue;
    if (definition.kind === 'AGGREGATE') facts.aggregates.add(definition.tag.key);
    if (lastAttribute(definition, 'WORDWRAP')) facts.wrapped.add(definition.tag.key);
  }
  const budget = { pieces: limits.drawnPieces };
  for (const block of allBlocks(form.roots)) {
    if (block.drawing)
      block.area = parseArea(form.text, block.drawing, block.kind === 'SCREEN', facts, budget, problems);
  }
}

function parseArea(
  text: string,
  drawing: Token,
  isScreen: boolean,
  facts: TagFacts,
  budget: { pieces: number },
  problems: Problems,
): Area {
  const lines = linesOf(text, drawing);
  const indent = indentOf(text, drawing, lines, problems);
  const refused = (limit: string): Area => {
    problems.refuse(
      { start: drawing.start, end: drawing.start + 1 },
      `This drawing passes the limit of ${limit}.`,
    );
    return { lines: [], indent, width: 0, height: 0, shapes: [] };
  };
  if (lines.length > limits.gridCells || lines.some((line) => isTooWide(text, line, indent)))
    return refused('10,000 columns or rows');
  const scanner = new RowScanner(text, isScreen, problems);
  const pieces: Piece[] = [];
  const tagsByColumn = new Map<number, TagShape>();
  for (const [y, line] of lines.entries()) {
    for (const piece of scanner.scan(line, rowStart(text, line, indent), y)) {
      if (--budget.pieces < 0) return refused('200,000 tags and texts in one form');
      if (piece.is === 'tag') {
        const above = tagsByColumn.get(piece.x);
        if (joinsTagAbove(piece, above, facts)) continue;
        if (isStray(text, piece) && !above?.isBroken) {
          problems.error(
            -2820,
            firstRow(piece),
            'Give this tag an id, or line it up with the tag that it continues.',
          );
        }
        tagsByColumn.set(piece.x, piece);
        if (piece.isHbox) for (const part of piece.parts) tagsByColumn.set(part.x, piece);
      }
      pieces.push(piece);
    }
  }
  const shapes = nestRegions(pieces, lines.length, (id) => facts.aggregates.has(id), problems);
  return { lines, indent, width: scanner.width, height: lines.length, shapes };
}

/** The cell of a row's first character: 1 right after the `{`, and negative in an indented drawing. */
export function rowStart(text: string, line: Range, indent: number): number {
  return text[line.start - 1] === '{' ? 1 : 0 - indent;
}

function isTooWide(text: string, line: Range, indent: number): boolean {
  if (line.end - line.start < limits.gridCells / 8) return false;
  return displayWidth(text.slice(line.start, line.end).trimEnd()) - indent > limits.gridCells;
}

/** The lines between the braces. The line of either brace counts only if something is drawn on it. */
function linesOf(text: string, drawing: Token): Range[] {
  const end = drawing.isUnclosed ? drawing.end : drawing.end - 1;
  const lines: Range[] = [];
  for (let start = drawing.start + 1; start <= end;) {
    const lineBreak = text.indexOf('\n', start);
    const line = { start, end: lineBreak < 0 ? end : Math.min(lineBreak, end) };
    const isBraceLine = start === drawing.start + 1 || line.end === end;
    if (!isBraceLine || text.slice(line.start, line.end).trim() !== '') lines.push(line);
    start = line.end + 1;
  }
  return lines;
}

/** Cell 0 is the column of the `{`, as far as the rows leave that free. */
function indentOf(text: string, drawing: Token, lines: readonly Range[], problems: Problems): number {
  const before = text.slice(text.lastIndexOf('\n', drawing.start) + 1, drawing.start);
  const braceColumn = displayWidth(before);
  let indent = braceColumn;
  let leftmost: Range | undefined;
  for (const line of braceColumn > 0 ? lines : []) {
    const blanks = /^[ \t]*(?=\S)/.exec(text.slice(line.start, line.end))?.[0];
    if (blanks === undefined || line.start === drawing.start + 1 || displayWidth(blanks) >= indent) continue;
    indent = displayWidth(blanks);
    leftmost = { start: line.start + blanks.length, end: line.start + blanks.length + 1 };
  }
  if (before.trim() !== '') return leftmost ? 0 : braceColumn;
  if (leftmost) {
    problems.error(
      -6815,
      leftmost,
      'This row starts left of the {. Move the brace left, or the drawing right.',
    );
  }
  return indent;
}

const isSpacer = (part: TagPart): boolean => part.is === 'spacer';
const isBlank = (tag: TagShape): boolean => tag.parts.every(isSpacer);

/** A blank tag directly below another, or below one item of an hbox tag, is one more row of it. */
function joinsTagAbove(tag: TagShape, above: TagShape | undefined, facts: TagFacts): boolean {
  if (!above || bottomOf(above) !== tag.y) return false;
  const id = idOf(tag)?.key ?? '';
  const isBelow = ({ x, width }: { x: number; width: number }): boolean => x === tag.x && width === tag.width;
  const isWrapped = facts.wrapped.has(id) && idOf(above)?.key === id;
  if (!isWrapped && !(isBlank(tag) && (isBelow(above) || above.parts.some(isBelow)))) return false;
  above.height++;
  above.rows.push(firstRow(tag));
  return true;
}

/** Between two others, as in `[a | |b ]`, a blank tag is only a gap. */
function isStray(text: string, tag: TagShape): boolean {
  const { start, end } = firstRow(tag);
  return isBlank(tag) && !tag.isHbox && !tag.isBroken && !text.slice(start, end).includes('|');
}
