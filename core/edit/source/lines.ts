import type { Token } from '../../form/syntax/lexer';
import type { FormSyntax } from '../../form/syntax/syntax';
import type { Range } from '../../text/range';
import type { TextEdit } from '../../text/text-edit';

const comment = /--#\{[^]*?--#\}|--(?!#).*|(?<!--)#.*|\{[^}]*\}/g;

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The blanks that the line of `offset` starts with. */
export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}

export function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (start > 0 && /[^\S\n]/.test(text.charAt(start - 1))) start--;
  return start === 0 || text[start - 1] === '\n';
}

/** Whether nothing but a comment follows on the line. */
export function endsLine(text: string, offset: number): boolean {
  return text.slice(offset, lineEnd(text, offset)).replace(comment, '').trim() === '';
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Range, text: string): TextEdit {
  return { start, end, text };
}

/** Inserts whole lines after the token that ends at `offset`, and after a comment beside it. */
export function linesAfter(text: string, offset: number, lines: readonly string[]): TextEdit {
  const added = lines.join('\n');
  if (!endsLine(text, offset)) return insertion(offset, `\n${added}\n`);
  const end = lineEnd(text, offset);
  return end < text.length ? insertion(end + 1, `${added}\n`) : insertion(end, `\n${added}`);
}

/** Inserts whole lines before the token that starts at `offset`. */
export function linesBefore(text: string, offset: number, lines: readonly string[]): TextEdit {
  const added = `${lines.join('\n')}\n`;
  return startsLine(text, offset)
    ? insertion(lineStart(text, offset), added)
    : insertion(offset, `\n${added}`);
}

export function tokensIn({ tokens }: FormSyntax, { start, end }: Range): Token[] {
  let low = 0;
  for (let high = tokens.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((tokens[middle]?.start ?? 0) < start) low = middle + 1;
    else high = middle;
  }
  const found: Token[] = [];
  for (let token = tokens[low]; token && token.end <= end && token.kind !== 'end'; token = tokens[++low])
    found.push(token);
  return found;
}

export function commentsOf(trivia: string): string[] {
  return trivia.match(comment) ?? [];
}

/** The comments between the tokens of a range. */
function commentsIn(syntax: FormSyntax, range: Range): string[] {
  return tokensIn(syntax, range).flatMap((token) =>
    token.start > range.start ? commentsOf(token.trivia) : [],
  );
}

/** Replaces tokens. Comments among them stay, after the new text. */
export function rewrite(syntax: FormSyntax, range: Range, text: string): TextEdit {
  const kept = commentsIn(syntax, range).map((found) =>
    found.startsWith('{') ? ` ${found}` : ` ${found}\n${indentAt(syntax.text, range.end)}`,
  );
  return replacement(range, text + kept.join(''));
}

/** Removes tokens, with their lines if they have those to themselves. Comments among them stay. */
export function removal(syntax: FormSyntax, range: Range): TextEdit {
  const { text } = syntax;
  const rest = text.slice(range.end, lineEnd(text, range.end));
  const blanksAfter = rest.length - rest.trimStart().length;
  if (!startsLine(text, range.start)) {
    const edit = rewrite(syntax, range, '');
    return rest.trim() === '' && edit.text === ''
      ? { ...edit, start: text.slice(0, range.start).trimEnd().length }
      : edit;
  }
  const indent = indentAt(text, range.start);
  const kept = commentsIn(syntax, range)
    .map((found) => `${indent}${found}\n`)
    .join('');
  const start = lineStart(text, range.start);
  if (rest.trim() !== '') return { start, end: range.end + blanksAfter, text: kept + indent };
  return { start, end: Math.min(text.length, range.end + rest.length + 1), text: kept };
}

/** Removes some of the elements of a comma-separated list that keeps at least one. */
export function listRemovals(
  syntax: FormSyntax,
  elements: readonly Range[],
  isRemoved: (index: number) => boolean,
): TextEdit[] {
  const edits: TextEdit[] = [];
  for (let first = 0; first < elements.length; first++) {
    if (!isRemoved(first)) continue;
    let last = first;
    while (last + 1 < elements.length && isRemoved(last + 1)) last++;
    const [before, from, to, after] = [
      elements[first - 1],
      elements[first],
      elements[last],
      elements[last + 1],
    ];
    if (
      from &&
      to &&
      after &&
      (!before || !startsLine(syntax.text, after.start) || startsLine(syntax.text, from.start))
    ) {
      // With the comma that follows, so that an element on a line of its own takes just that line.
      const end = tokensIn(syntax, { start: to.end, end: after.start }).at(-1)?.end ?? to.end;
      const isInline =
        !syntax.text.slice(end, after.start).trim() && (!before || !startsLine(syntax.text, after.start));
      edits.push(
        isInline
          ? rewrite(syntax, { start: from.start, end: after.start }, '')
          : removal(syntax, { start: from.start, end }),
      );
    } else if (before && to) {
      const start = tokensIn(syntax, { start: before.end, end: to.end })[0]?.start ?? before.end;
      edits.push(rewrite(syntax, { start, end: to.end }, ''));
    }
    first = last;
  }
  return edits;
}

/** What goes before a new element of a comma-separated list: a new line where each has its own. */
export function listSeparator(text: string, elements: readonly Range[]): string {
  const [before, last] = [elements.at(-2), elements.at(-1)];
  if (before && last && elements.slice(1).every(({ start }) => startsLine(text, start)))
    return `,\n${indentAt(text, last.start)}`;
  return before && last && text.slice(before.end, last.start) === ',' ? ',' : ', ';
}
