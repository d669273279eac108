import { displayWidth } from '../../text/display-width';
import type { Range } from '../../text/range';
import { char, skipWord } from '../syntax/characters';
import { stringValue } from '../syntax/lexer';
import type { Problems } from '../syntax/problems';
import { nameOf } from '../syntax/token-reader';
import { wordAt } from '../syntax/words';
import type { TagPart, TagShape } from './shapes';

const quoted = /"(?:[^"\\\n]|\\.|"")*"|'(?:[^'\\\n]|\\.|'')*'/y;
const plainBody = /\w+ *[\]|]/y;

/** Where the string that starts at `offset` ends, or `offset` when none starts there. */
export function skipString(text: string, offset: number): number {
  const code = text.charCodeAt(offset);
  if (code !== char.doubleQuote && code !== char.singleQuote) return offset;
  quoted.lastIndex = offset;
  return quoted.test(text) ? quoted.lastIndex : offset;
}

/** An ASCII id and blanks, which is nearly every tag. Large tables have thousands. */
export function scanPlainTag(text: string, opening: number, x: number, y: number): TagShape | undefined {
  const start = opening + 1;
  plainBody.lastIndex = start;
  if (!plainBody.test(text)) return undefined;
  const end = plainBody.lastIndex - 1;
  const word = wordAt(text, start);
  const id = { start, end: start + word.text.length, text: word.text, key: word.lower };
  const width = end - start;
  const part: TagPart = { is: 'item', start, end, x, width, id, dashWidth: undefined, text: undefined };
  const row = { start: opening, end: end + 1 };
  return { is: 'tag', x, y, width, height: 1, parts: [part], isHbox: false, rows: [row], isBroken: false };
}

/** Reads the tag whose opening `[` or `|` is at `opening`, in the cell left of `x`. */
export function scanTag(
  text: string,
  opening: number,
  lineEnd: number,
  x: number,
  y: number,
  problems: Problems,
): TagShape {
  const errors = problems.errorCount;
  let end = opening + 1;
  let isHbox = false;
  while (end < lineEnd) {
    const code = text.charCodeAt(end);
    if (code === char.closeBracket || code === char.bar || code === char.openBracket) break;
    if (code === char.colon) isHbox = true;
    end = code === char.blank ? end + 1 : Math.max(end + 1, skipString(text, end));
  }
  const isClosed = end < lineEnd && text[end] !== '[';
  if (!isClosed) {
    // The likeliest end of an unclosed tag is after its id and the blanks that follow.
    end = opening + 1 + (/^\s*\w*[ ]*/.exec(text.slice(opening + 1, end))?.[0].length ?? 0);
    problems.error(-2830, { start: opening, end }, 'This tag needs a closing ] on the same line.');
  }
  const parts = scanParts(text, { start: opening + 1, end }, x, problems);
  const width = parts.reduce((right, part) => Math.max(right, part.x + part.width), x) - x;
  const rows = [{ start: opening, end: isClosed ? end + 1 : end }];
  const isBroken = problems.errorCount > errors;
  return {
    is: 'tag',
    x,
    y,
    width,
    height: 1,
    parts,
    isHbox: (isHbox && isClosed) || parts.length > 1,
    rows,
    isBroken,
  };
}

function scanParts(text: string, body: Range, firstX: number, problems: Problems): TagPart[] {
  const parts: TagPart[] = [];
  let x = firstX;
  let offset = body.start;
  const add = (is: TagPart['is'], end: number, id?: TagPart['id'], dashWidth?: number): void => {
    const written = text.slice(offset, end);
    const width = displayWidth(written);
    const label = is === 'label' ? stringValue(written) : undefined;
    parts.push({ is, start: offset, end, x, width, id, dashWidth, text: label });
    x += width;
    offset = end;
  };
  const skipBlanks = (from: number): number => {
    while (from < body.end && text.charCodeAt(from) <= char.blank) from++;
    return from;
  };
  for (let elementStart = offset; ;) {
    const start = skipBlanks(offset);
    const stringEnd = skipString(text, start);
    if (start >= body.end || text[start] === ':') {
      if (start > offset || offset === elementStart) add('spacer', start);
      if (start >= body.end) return parts;
      x++;
      elementStart = ++offset;
    } else if (stringEnd > start) {
      if (start > offset) add('spacer', start);
      add('label', stringEnd);
    } else {
      const idEnd = Math.min(skipWord(text, start), body.end);
      const id = idEnd > start ? nameOf({ start, end: idEnd, text: text.slice(start, idEnd) }) : undefined;
      const dash = skipBlanks(idEnd);
      const hasDash = id && dash < body.end && text[dash] === '-';
      let end = hasDash ? skipBlanks(dash + 1) : dash;
      if (end < body.end && text[end] !== ':' && skipString(text, end) === end) {
        const rest = text.slice(end, body.end).split(':', 1)[0] ?? '';
        const message = 'A tag holds one id of letters, digits and _. Remove this, or put it in quotes.';
        problems.error(-2820, { start: end, end: end + rest.trimEnd().length }, message);
        end += rest.length;
      }
      add(id ? 'item' : 'spacer', end, id, hasDash ? displayWidth(text.slice(offset, dash)) : undefined);
    }
  }
}
