import type { Block, Definition, FormSyntax } from '../../form/syntax/syntax';
import type { Range } from '../../text/range';
import type { TextEdit } from '../../text/text-edit';
import type { Draft } from '../draft';
import { refuse } from '../refusal';
import type { HouseStyle } from './house-style';
import {
  endsLine,
  indentAt,
  insertion,
  lineEnd,
  linesAfter,
  linesBefore,
  lineStart,
  removal,
  startsLine,
  tokensIn,
} from './lines';

type Child = Block | Definition;

function indented(lines: readonly string[], indent: string): string[] {
  return lines.map((line) => line && indent + line);
}

export function blockLines(style: HouseStyle, header: string, content: readonly string[]): string[] {
  return [header, ...indented(content, style.indent), style.word('END')];
}

export function extentOf({ start, end }: Child): Range {
  return { start, end };
}

/** The child with the comment that follows it on its last line. */
export function extentWithComment(text: string, child: Child): Range {
  return { start: child.start, end: endsLine(text, child.end) ? lineEnd(text, child.end) : child.end };
}

/** The starts of the lines of `range` that can be indented without changing what they mean. */
function shiftableLines(syntax: FormSyntax, range: Range): number[] {
  const { text } = syntax;
  const isRigid = tokensIn(syntax, range).some(({ kind, text: written, start }) =>
    kind === 'area' ? !startsLine(text, start) : kind === 'string' && written.includes('\n'),
  );
  const starts = startsLine(text, range.start) && !isRigid ? [lineStart(text, range.start)] : [];
  for (
    let end = lineEnd(text, range.start);
    end < range.end && starts.length > 0;
    end = lineEnd(text, end + 1)
  )
    starts.push(end + 1);
  return starts.filter((start) => text.slice(start, lineEnd(text, start)).trim() !== '');
}

/** The child's text, without the indentation that all its lines share. */
export function childLines(syntax: FormSyntax, child: Child, withComment = true): string[] {
  const { text } = syntax;
  const range = withComment ? extentWithComment(text, child) : child;
  const indent = indentAt(text, child.start);
  const starts = shiftableLines(syntax, range);
  const lines = text.slice(range.start, range.end).split('\n');
  if (starts.length === 0 || !starts.every((start) => text.startsWith(indent, start)))
    return [lines.join('\n')];
  return lines.map((line, index) =>
    index > 0 && line.startsWith(indent) ? line.slice(indent.length) : line,
  );
}

/** Inserts lines as the child at `index`, indented like the other children. */
export function childInsertion(
  { syntax, style }: Draft,
  parent: Block,
  index: number,
  lines: readonly string[],
): TextEdit {
  const { text } = syntax;
  const [previous, next] = [parent.children[index - 1], parent.children[index]];
  const sibling = [previous, next].find((child) => child && startsLine(text, child.start));
  const shown = indented(
    lines,
    sibling ? indentAt(text, sibling.start) : indentAt(text, parent.start) + style.indent,
  );
  if (previous?.is === 'definition' && text[previous.end - 1] !== ';')
    return insertion(previous.end, `;\n${shown.join('\n')}`);
  const isAfterHeader = !previous && next && !endsLine(text, parent.headerEnd);
  return isAfterHeader
    ? linesBefore(text, next.start, shown)
    : linesAfter(text, previous?.end ?? parent.headerEnd, shown);
}

/** Puts neighbouring children inside new blocks, whose headers are given outermost first. */
export function wrapping(
  { syntax, style, form }: Draft,
  children: readonly Child[],
  headers: readonly string[],
): TextEdit[] {
  const { text } = syntax;
  const range = { start: children[0]?.start ?? 0, end: children.at(-1)?.end ?? 0 };
  if (children.some((child) => child.is === 'block' && !child.endKeyword && child.kind !== 'FORM'))
    refuse('A container here lacks its END. Mend that in the source first.');
  const indents = headers.map((_, depth) => indentAt(text, range.start) + style.indent.repeat(depth));
  // Text of the preprocessor's making cannot be indented, and need not be.
  const isOwn = form.main.unit.preprocessed.map.editableRange(range) !== undefined;
  const atMargin =
    style.braceIndent === undefined ? tokensIn(syntax, range).filter(({ kind }) => kind === 'area') : [];
  const isDrawn = (start: number): boolean =>
    atMargin.some((area) => start >= lineStart(text, area.start) && start < area.end);
  const shifts =
    style.indent && isOwn ? shiftableLines(syntax, range).filter((start) => !isDrawn(start)) : [];
  return [
    linesBefore(
      text,
      range.start,
      headers.map((header, depth) => `${indents[depth]}${header}`),
    ),
    ...shifts.map((start) => insertion(start, style.indent.repeat(headers.length))),
    linesAfter(
      text,
      range.end,
      indents.toReversed().map((indent) => indent + style.word('END')),
    ),
  ];
}

/** Takes away a block's header and END, and moves its children out by one level. */
export function unwrapping({ syntax }: Draft, block: Block): TextEdit[] {
  const { text } = syntax;
  const [first] = block.children;
  const [outer, inner] = [indentAt(text, block.start), indentAt(text, first?.start ?? block.start)];
  const starts =
    first && inner.startsWith(outer)
      ? shiftableLines(syntax, { start: first.start, end: block.children.at(-1)?.end ?? 0 })
      : [];
  const shifts = starts.every((start) => text.startsWith(inner, start)) ? starts : [];
  return [
    removal(syntax, { start: block.start, end: block.headerEnd }),
    ...shifts.map((start) => ({ start, end: start + inner.length - outer.length, text: '' })),
    removal(
      syntax,
      block.endKeyword ?? refuse('This container lacks its END. Mend that in the source first.'),
    ),
  ];
}
