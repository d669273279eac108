import { limits } from '../../text/limits';
import type { IncludeEntry } from '../tree/include-list';
import { stringValue, type Token } from './lexer';

// Each reader takes the tokens of one value and gives nothing when they are not of its shape.

export interface Text {
  readonly text: string;
  readonly isLocalized: boolean;
}

export interface ListItem extends Text {
  readonly value: string;
}

export type PropertyValue = Text | { readonly list: readonly Text[] } | { readonly map: PropertyMap };
export type PropertyMap = readonly (readonly [name: string, value: PropertyValue])[];

const constants: Readonly<Record<string, string>> = {
  NULL: '',
  TRUE: '1',
  FALSE: '0',
  TODAY: 'TODAY',
  CURRENT: 'CURRENT',
};

export function readText(tokens: readonly Token[]): Text | undefined {
  const isLocalized = tokens[0]?.key === '%';
  const string = tokens[isLocalized ? 1 : 0];
  if (string?.kind !== 'string' || tokens.length !== (isLocalized ? 2 : 1)) return undefined;
  return { text: stringValue(string.text, string.isUnclosed), isLocalized };
}

/** The tokens as they are written, with one blank wherever they are apart. */
export function joinTokens(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.trivia ? ' ' : '') + token.text).join('');
}

/** A string, a number, a constant, a DATETIME or INTERVAL literal, or the bare word that Informix allows. */
export function readLiteral(tokens: readonly Token[]): string | undefined {
  const first = tokens[0];
  if (!first || first.kind === 'string' || first.key === '%') return readText(tokens)?.text;
  if (first.key === 'CURRENT' || tokens.length === 1) {
    return first.kind === 'symbol' ? undefined : (constants[first.key] ?? first.text);
  }
  if ((first.key === 'DATETIME' || first.key === 'INTERVAL') && tokens[1]?.key === '(') {
    const closing = tokens.findIndex((token) => token.key === ')');
    return joinTokens(tokens.slice(2, closing));
  }
  const written = tokens.map((token) => token.text).join('');
  const isSigned = tokens.length === 2 && /^[+-][\d.]+$/.test(written);
  return isSigned || /^[\d./:-]+$/.test(joinTokens(tokens)) ? written.replace(/^\+/, '') : undefined;
}

/** The comma-separated elements of `( ... )`. */
function readList(tokens: readonly Token[]): Token[][] | undefined {
  if (tokens[0]?.key !== '(' || tokens.at(-1)?.key !== ')') return undefined;
  const elements: Token[][] = [];
  let depth = 0;
  let start = 1;
  for (let at = 1; at < tokens.length - 1; at++) {
    const key = tokens[at]?.key;
    if (key === '(') depth++;
    else if (key === ')') depth--;
    if (depth < 0 || depth > limits.nesting) return undefined;
    if (key !== ',' || depth > 0) continue;
    elements.push(tokens.slice(start, at));
    start = at + 1;
  }
  if (tokens.length > 2) elements.push(tokens.slice(start, -1));
  return depth === 0 ? elements : undefined;
}

function readEach<Value>(
  tokens: readonly Token[],
  read: (element: Token[]) => Value | undefined,
): Value[] | undefined {
  const values = readList(tokens)?.map(read);
  return values?.every((value) => value !== undefined) ? values : undefined;
}

function readCaption(tokens: readonly Token[]): Text | undefined {
  const text = readLiteral(tokens);
  return text === undefined ? undefined : { text, isLocalized: tokens[0]?.key === '%' };
}

export function readItems(tokens: readonly Token[]): ListItem[] | undefined {
  return readEach(tokens, (element) => {
    // A value that stands alone is its own caption.
    const pair = readList(element) ?? [element];
    const value = readLiteral(pair[0] ?? []);
    const caption = pair.length <= 2 ? readCaption(pair.at(-1) ?? []) : undefined;
    return value === undefined
      ? undefined
      : caption && { value, text: caption.text, isLocalized: caption.isLocalized };
  });
}

export function readInclude(tokens: readonly Token[]): IncludeEntry[] | undefined {
  return readEach(tokens, (element): IncludeEntry | undefined => {
    if (element.length === 1 && element[0]?.key === 'NULL') return { from: null };
    const single = readLiteral(element);
    const toIndex = element.findIndex((token, index) => index > 0 && token.key === 'TO');
    if (single !== undefined || toIndex < 0) return single === undefined ? undefined : { from: single };
    const [from, to] = [readLiteral(element.slice(0, toIndex)), readLiteral(element.slice(toIndex + 1))];
    return from === undefined || to === undefined ? undefined : { from, to };
  });
}

export function readProperties(tokens: readonly Token[]): PropertyMap | undefined {
  return readEach(tokens, ([name, equals, ...rest]) => {
    if (name?.kind !== 'word' || equals?.key !== '=') return undefined;
    const map = rest[2]?.key === '=' ? readProperties(rest) : undefined;
    const list = readEach(rest, readCaption);
    const value = map ? { map } : list ? { list } : readCaption(rest);
    return value && ([name.text, value] as const);
  });
}
