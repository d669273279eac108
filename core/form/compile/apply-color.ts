import type { Token } from '../syntax/lexer';
import type { Problems } from '../syntax/problems';
import { joinTokens } from '../syntax/values';
import type { FormNode } from '../tree/form-node';
import { createNode } from './nodes';

export const colorNames = ['BLACK', 'BLUE', 'CYAN', 'GREEN', 'MAGENTA', 'RED', 'WHITE', 'YELLOW'];
const extras = ['REVERSE', 'LEFT', 'BLINK', 'UNDERLINE', 'BOLD', 'DIM', 'NORMAL'];
// prettier-ignore
const conditionWords = new Set([
  'AND', 'OR', 'NOT', 'IS', 'NULL', 'BETWEEN', 'MATCHES', 'LIKE', 'IN', 'ESCAPE', 'TODAY', 'CURRENT', 'TRUE', 'FALSE',
]);

/** `COLOR = RED REVERSE [WHERE condition]`. False when the tokens are not that. */
export function applyColor(
  tokens: readonly Token[],
  widget: FormNode,
  tag: string | undefined,
  problems: Problems,
): boolean {
  const where = tokens.findIndex((token) => token.key === 'WHERE');
  const words = where < 0 ? tokens : tokens.slice(0, where);
  const look: Record<string, string> = {};
  for (const { key } of words) {
    if (colorNames.includes(key)) look.color = key.toLowerCase();
    else if (extras.includes(key)) look[key.toLowerCase()] = '1';
    else return false;
  }
  if (words.length === 0 || where === tokens.length - 1) return false;
  if (where < 0) {
    Object.assign(widget.attributes, look);
    // Black is the default, which the vendor's compiler leaves out.
    if (look.color === 'black') delete widget.attributes.color;
    return true;
  }
  const isOwnTag = (token: Token): boolean => token.kind === 'word' && token.text.toLowerCase() === tag;
  const condition = tokens.slice(where + 1);
  const foreign = condition.find(
    (token) => token.kind === 'word' && !isOwnTag(token) && !conditionWords.has(token.key),
  );
  if (foreign) {
    problems.error(
      -2045,
      foreign,
      `The condition may test only this field's own tag${tag ? `, ${tag}` : ''}.`,
    );
  } else {
    const written = joinTokens(
      condition.map((token) => (isOwnTag(token) ? { ...token, text: 'value' } : token)),
    );
    widget.children.push(createNode('ColorCondition', { ...look, where: written }));
  }
  return true;
}
