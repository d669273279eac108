import type { AttributeSpec } from '../../form/catalog/attributes';
import { type ItemKind, itemTypes } from '../../form/catalog/item-types';
import { allBlocks, type FormSyntax } from '../../form/syntax/syntax';
import type { Range } from '../../text/range';
import { indentAt } from './lines';

/** How a file is written, so that new text looks like its neighbours. */
export interface HouseStyle {
  /** A keyword such as END or SCREEN RECORD, given in capitals. */
  word(keyword: string): string;
  /** The keyword of an item or a container. */
  kind(kind: ItemKind): string;
  attribute(spec: AttributeSpec): string;
  readonly formonly: string;
  /** `=` with the blanks around it, in an attribute and after a tag. */
  readonly equals: string;
  readonly tagEquals: string;
  /** What one level of containers is indented by. */
  readonly indent: string;
  /** What a `{` is indented by, beyond its container. Absent where braces stay at the margin. */
  readonly braceIndent?: string;
}

type LetterCase = 'upper' | 'lower' | 'mixed';

function commonest<Value>(values: readonly Value[], fallback: Value): Value {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [fallback, 0])[0];
}

export function houseStyleOf(syntax: FormSyntax): HouseStyle {
  const { text } = syntax;
  const written = (range: Range): string => text.slice(range.start, range.end);
  const caseOf = (ranges: readonly (Range | undefined)[], fallback: LetterCase): LetterCase => {
    const words = ranges.flatMap((range) => (range ? written(range) : []));
    return commonest(
      words.map((word) =>
        word === word.toUpperCase() ? 'upper' : word === word.toLowerCase() ? 'lower' : 'mixed',
      ),
      fallback,
    );
  };
  const blocks = allBlocks([...syntax.roots, ...syntax.menus]);
  const definitions = [
    ...(syntax.attributes?.entries ?? []),
    ...blocks.flatMap(({ children }) => children.filter((child) => child.is === 'definition')),
  ];
  const attributes = [...blocks, ...definitions].flatMap((owner) => owner.attributes);

  const wordCase = caseOf(
    [...syntax.roots.map(({ keyword }) => keyword), ...blocks.map(({ endKeyword }) => endKeyword)],
    'upper',
  );
  const blockCase = caseOf(
    blocks.map(({ keyword }) => keyword),
    wordCase,
  );
  const itemCase = caseOf(
    definitions.map(({ keyword }) => keyword),
    blockCase,
  );
  const attributeCase = caseOf(
    attributes.map(({ keywordRange }) => keywordRange),
    itemCase,
  );
  const spell = (letterCase: LetterCase, keyword: string, mixed: string): string => {
    if (letterCase === 'upper') return keyword;
    return letterCase === 'mixed' && mixed.toUpperCase() === keyword ? mixed : keyword.toLowerCase();
  };
  const capitalized = (keyword: string): string => keyword.charAt(0) + keyword.slice(1).toLowerCase();
  const word = (keyword: string): string => spell(wordCase, keyword, capitalized(keyword));
  const equalsAfter = (offset: number): string[] =>
    (/^[ \t]*= ?/.exec(text.slice(offset, offset + 20)) ?? []).map((found) => found.replace(/^\s+/, ' '));

  const deeper = (outer: number, inner: number): string[] => {
    const [parent, child] = [indentAt(text, outer), indentAt(text, inner)];
    return child.startsWith(parent) ? [child.slice(parent.length)] : [];
  };
  const nested = blocks
    .filter(({ kind }) => kind !== 'LAYOUT')
    .flatMap(({ start, children }) => children.flatMap((child) => deeper(start, child.start)));
  const inLayout = syntax.roots.flatMap(({ start, children }) =>
    children.flatMap((child) => deeper(start, child.start)),
  );
  const braces = blocks.flatMap(({ start, drawing }) => (drawing ? [deeper(start, drawing.start)[0]] : []));
  const prefixes = definitions.flatMap(({ field }) =>
    field?.table?.key === 'formonly' ? field.table.text : [],
  );
  const equals = commonest(
    attributes.flatMap(({ keywordRange }) => equalsAfter(keywordRange.end)),
    ' = ',
  );
  return {
    word,
    kind(kind) {
      const { keyword, node, role } = itemTypes[kind];
      const mixed = node.toUpperCase() === keyword ? node : capitalized(keyword);
      return spell(role === 'field' || role === 'static' ? itemCase : blockCase, keyword, mixed);
    },
    attribute: ({ keyword, xml }) => spell(attributeCase, keyword, xml),
    formonly: commonest(prefixes, word('FORMONLY')),
    equals,
    tagEquals: commonest(
      definitions.flatMap(({ tag, field }) => (tag && field ? equalsAfter(tag.end) : [])),
      equals,
    ),
    indent: commonest(nested, commonest(inLayout, '  ')),
    braceIndent: commonest<string | undefined>(braces, ''),
  };
}
