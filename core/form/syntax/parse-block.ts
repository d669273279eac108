import { limits } from '../../text/limits';
import { didYouMean, nearestName } from '../../text/nearest-name';
import type { Range } from '../../text/range';
import { type ItemKind, itemTypes } from '../catalog/item-types';
import { blockKeywords, childKinds, hasBody } from './block-grammar';
import type { Token } from './lexer';
import { parseAttributes } from './parse-attributes';
import { atStackItem, parseStackItem } from './parse-definition';
import { syntaxError } from './problems';
import type { Attribute, Block } from './syntax';
import type { TokenReader } from './token-reader';

/** The vendor's compiler lets the next section close these. */
const optionalEnd = new Set<ItemKind>(['LAYOUT', 'SCREEN', 'TOPMENU', 'TOOLBAR', 'ACTION_DEFAULTS']);
const namedAfterAction = new Set<ItemKind>(['ACTION', 'COMMAND', 'ITEM']);
const menuKeywords = new Set([
  'GROUP',
  'COMMAND',
  'ITEM',
  'ACTION',
  'SEPARATOR',
  'AUTOCOMMANDS',
  'AUTOITEMS',
]);

/** Reads a container or a menu section with all that it holds. `ancestors` is outermost first. */
export function parseBlock(reader: TokenReader, kind: ItemKind, ancestors: readonly ItemKind[] = []): Block {
  const isInStack = ancestors.includes('STACK');
  const hasDrawing = itemTypes[kind].role === 'area' && !isInStack;
  const block = parseHeader(reader, kind, hasDrawing);
  if (hasBody(kind)) {
    if (!hasDrawing) parseChildren(reader, block, [...ancestors, kind]);
    block.endKeyword = reader.atKeyword('END') ? reader.next() : undefined;
    if (!block.endKeyword && !optionalEnd.has(kind) && (block.drawing || !hasDrawing)) {
      reader.expected(`an END for the ${itemTypes[kind].keyword}`);
    }
  }
  block.end = reader.offset;
  return block;
}

function parseHeader(reader: TokenReader, kind: ItemKind, hasDrawing: boolean): Block {
  const { start } = reader.next();
  if (kind === 'ACTION_DEFAULTS') reader.next();
  const keyword = { start, end: reader.offset };
  if (hasDrawing) reader.expectArea(true);
  const file = kind === 'FORM' ? reader.takeKind('string') : undefined;
  if (kind === 'FORM' && !file) reader.expected('the name of a form file in quotes');
  const name = atName(reader, kind, hasDrawing) ? reader.takeDottedName() : undefined;
  if (!name && namedAfterAction.has(kind)) reader.expected('the name of an action');
  const { attributes, parentheses, screenSize } =
    kind === 'SCREEN' ? parseScreenOptions(reader) : parseParentheses(reader, hasDrawing);
  const headerEnd = reader.offset;
  const drawing = hasDrawing ? parseDrawing(reader) : undefined;
  const header = { kind, start, end: headerEnd, keyword, name, attributes, parentheses, headerEnd };
  return { is: 'block', ...header, children: [], drawing, file, screenSize };
}

function atName(reader: TokenReader, kind: ItemKind, hasDrawing: boolean): boolean {
  const { key, kind: tokenKind } = reader.peek();
  if (tokenKind !== 'word' || ['LAYOUT', 'SCREEN', 'ACTION_DEFAULTS', 'FORM'].includes(kind)) return false;
  if (namedAfterAction.has(kind) && !reader.startsLine()) return true;
  if (hasDrawing) return key !== 'END' || !reader.startsLine();
  const keywords = itemTypes[kind].role === 'menu' ? menuKeywords : blockKeywords;
  const isKeyword = keywords.has(key) || key === 'END' || atStackItem(reader) || reader.atSection();
  if (!isKeyword) return !reader.startsLine() || reader.at('(', 1);
  // `PAGE table (TEXT = "x")` names a page, but `GROUP GRID {` does not name a group.
  const rest =
    /^[^\n]*\n?\s*\S?/.exec(reader.text.slice(reader.peek().end, reader.peek().end + 400))?.[0] ?? '';
  return !reader.startsLine() && key !== 'END' && /^[ \t]*(\(|\n|--|#)/.test(rest) && !rest.includes('{');
}

type Options = Pick<Block, 'attributes' | 'parentheses' | 'screenSize'>;

function parseParentheses(reader: TokenReader, hasDrawing: boolean): Options {
  const opening = reader.take('(');
  if (!opening) return { attributes: [] };
  // Between the parentheses a brace opens a comment, unless it stands alone where `)` was forgotten.
  const atLoneBrace = (): boolean =>
    /^\s*\n[ \t]*\{[ \t]*\n/.test(reader.text.slice(reader.offset, reader.offset + 200));
  const atNextLine = (): boolean => {
    const { key } = reader.peek();
    const isKeyword = blockKeywords.has(key) || menuKeywords.has(key) || reader.atSectionEnd();
    return reader.startsLine() && isKeyword && !reader.at('=', 1);
  };
  if (hasDrawing) reader.expectArea(false);
  const errors = reader.problems.errorCount;
  const attributes = parseAttributes(reader, () => (hasDrawing && atLoneBrace()) || atNextLine(), false);
  if (!reader.take(')') && reader.problems.errorCount === errors) reader.expected('a closing parenthesis');
  const parentheses: Range = { start: opening.start, end: reader.offset };
  if (hasDrawing) reader.expectArea(true);
  return { attributes, parentheses };
}

function parseScreenOptions(reader: TokenReader): Options {
  const attributes: Attribute[] = [];
  let screenSize: Block['screenSize'];
  for (;;) {
    if (reader.take('SIZE')) {
      const height = reader.takeKind('number');
      const width = height && reader.take('BY') && reader.takeKind('number');
      if (!height) reader.expected('the number of lines');
      else screenSize = { height: Number(height.text), width: width && Number(width.text) };
    } else if (reader.at('TITLE') || reader.at('TAG')) {
      const word = reader.next();
      const value = [reader.take('%'), reader.takeKind('string')].filter((token) => token !== undefined);
      attributes.push({
        start: word.start,
        end: reader.offset,
        keyword: word.key,
        keywordRange: word,
        value,
      });
    } else return { attributes, screenSize };
  }
}

function parseDrawing(reader: TokenReader): Token | undefined {
  if (reader.peek().kind !== 'area') {
    reader.expected('a drawing between { and }');
    reader.skipUntil(() => reader.peek().kind === 'area' || (reader.startsLine() && reader.atSectionEnd()));
  }
  const drawing = reader.takeKind('area');
  reader.expectArea(false);
  return drawing;
}

function parseChildren(reader: TokenReader, block: Block, ancestors: readonly ItemKind[]): void {
  const isInStack = ancestors.includes('STACK');
  const allowed = childKinds(block.kind, isInStack);
  const keywords = allowed.map((kind) => itemTypes[kind].keyword);
  const atChild = (): boolean => keywords.includes(reader.peek().key) || (isInStack && atStackItem(reader));
  const addChild = (kind: ItemKind): void => {
    if (ancestors.length <= limits.nesting) block.children.push(parseBlock(reader, kind, ancestors));
    else refuseNesting(reader);
  };
  while (!reader.atSectionEnd()) {
    const token = reader.peek();
    const kind = allowed[keywords.indexOf(token.key)];
    if (kind) {
      addChild(kind);
    } else if (atChild()) {
      const item = parseStackItem(reader);
      if (item) block.children.push(item);
    } else if (token.key === 'PAGE' && ancestors.includes('FOLDER')) {
      return;
    } else if (blockKeywords.has(token.key) && itemTypes[block.kind].role !== 'menu') {
      // A folder that is followed by a container has more likely lost its END than gained a child.
      if (block.kind === 'FOLDER' && block.children.length > 0) return;
      const place = token.key === 'PAGE' ? 'belongs in a FOLDER' : `cannot stand directly in a ${block.kind}`;
      reader.problems.error(syntaxError, token, `A ${token.key} ${place}.`);
      addChild(token.key as ItemKind);
    } else {
      const wanted = isInStack ? 'an item' : keywords.length > 4 ? 'a container' : keywords.join(', ');
      reader.unexpected(`${wanted} or END`, didYouMean(token.key, [...keywords, 'END']));
      const meant =
        token.kind === 'word' ? allowed[keywords.indexOf(nearestName(token.key, keywords) ?? '')] : undefined;
      if (meant) addChild(meant);
      else reader.skipPast(() => atChild() || reader.atSectionEnd());
    }
  }
}

function refuseNesting(reader: TokenReader): void {
  reader.problems.refuse(reader.peek(), `Containers nest more than ${limits.nesting} levels deep here.`);
  reader.skipUntil(() => false);
}
