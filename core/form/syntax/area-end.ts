import { lineEndAt } from './characters';

const emptyArea = /^\{\s*\}/;
const closingBrace = /\n[ \t]*\}/g;
const loneOpeningBrace = /\n[ \t]*\{[ \t]*\n/;
const keywordAfterArea = /\n[ \t]*(?:END|ATTRIBUTES|TABLES|INSTRUCTIONS)[ \t]*(?:(?:--|#).*)?(?=\n|$)/i;

/** Where the drawing that opens at `start` ends. That is normally after the first `}` that starts a line. */
export function areaEnd(text: string, start: number): number {
  if (emptyArea.test(text.slice(start, lineEndAt(text, start)))) return text.indexOf('}', start) + 1;
  closingBrace.lastIndex = start;
  const isClosed = closingBrace.test(text);
  const body = text.slice(start, isClosed ? closingBrace.lastIndex : text.length);
  // Without such a brace of its own, the drawing stops before the keyword that follows it.
  const keyword = isClosed && !loneOpeningBrace.test(body) ? -1 : body.search(keywordAfterArea);
  const drawing = keyword < 0 ? body : body.slice(0, keyword);
  return start + (drawing.lastIndexOf('}') + 1 || drawing.length);
}
