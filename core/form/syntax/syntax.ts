import type { Range } from '../../text/range';
import type { ItemKind } from '../catalog/item-types';
import type { Area } from '../grid/shapes';
import type { Token } from './lexer';
import type { Problem } from './problems';

/** An identifier, or several joined by dots. */
export interface Name extends Range {
  readonly text: string;
  /** In lower case: names are compared by this. */
  readonly key: string;
}

export interface Attribute extends Range {
  /** In capitals, such as `NOT NULL`. */
  readonly keyword: string;
  readonly keywordRange: Range;
  /** The word after `@`. */
  readonly size?: Name;
  /** Everything after the keyword, the `=` included. */
  readonly value: readonly Token[];
}

/** A container, a section of menus, or one entry of such a section. */
export interface Block extends Range {
  readonly is: 'block';
  readonly kind: ItemKind;
  readonly keyword: Range;
  readonly name?: Name;
  readonly attributes: readonly Attribute[];
  readonly parentheses?: Range;
  /** Where the keyword, the name and the attributes end. */
  readonly headerEnd: number;
  readonly children: (Block | Definition)[];
  /** The braces and what is between them. */
  readonly drawing?: Token;
  area?: Area;
  /** The file name after FORM. */
  readonly file?: Token;
  /** The numbers of SCREEN SIZE. */
  readonly screenSize?: { readonly height: number; readonly width?: number };
  endKeyword?: Range;
  end: number;
}

export interface ColumnReference extends Range {
  readonly table?: Name;
  readonly column: Name;
}

export interface FieldReference extends ColumnReference {
  /** From TYPE to the end of the type. */
  readonly typeClause?: Range;
  readonly sqlType?: string;
  readonly like?: ColumnReference;
}

/** An entry of ATTRIBUTES, or an item of a STACK. */
export interface Definition extends Range {
  readonly is: 'definition';
  readonly kind: ItemKind;
  /** Absent in old forms, where every field is an EDIT. */
  readonly keyword?: Token;
  readonly tag?: Name;
  readonly field?: FieldReference;
  /** The name of a static item or a layout tag. */
  readonly name?: Name;
  /** Where the part before the attributes ends. */
  readonly headerEnd: number;
  readonly attributes: readonly Attribute[];
  /** It has a syntax error, so what it lacks is not reported again. */
  readonly isBroken: boolean;
}

export interface TableEntry extends Range {
  /** What fields are prefixed with: the alias, or else the table. */
  readonly prefix: Name;
  readonly table: Name;
}

export interface RecordMember extends Range {
  readonly first: ColumnReference;
  /** The end of a THRU range. */
  readonly last?: ColumnReference;
  /** `table.*`, where `first.column` is the asterisk. */
  readonly isAll: boolean;
}

export interface ScreenRecord extends Range {
  readonly name: Name;
  readonly size?: Token;
  readonly members: readonly RecordMember[];
  readonly parentheses?: Range;
  readonly isBroken: boolean;
}

export interface Section<Entry> extends Range {
  readonly keyword: Range;
  readonly entries: readonly Entry[];
  readonly endKeyword?: Range;
}

interface SchemaClause extends Range {
  readonly name: Name;
}

export interface FormSyntax {
  /** The preprocessed text, which all ranges refer to. */
  readonly text: string;
  /** With their trivia, these spell the whole text. */
  readonly tokens: readonly Token[];
  schema?: SchemaClause;
  /** ACTION DEFAULTS, TOPMENU and TOOLBAR. */
  readonly menus: Block[];
  /** The LAYOUT, or the SCREEN sections. */
  readonly roots: Block[];
  tables?: Section<TableEntry>;
  attributes?: Section<Definition>;
  instructions?: Section<ScreenRecord>;
  /** The entries of KEYS, each shaped like a KEY attribute. */
  keys?: Section<Attribute>;
  delimiters?: Token;
  sample?: Token;
  /** The error nodes: text that no rule could read. */
  readonly skipped: Range[];
  readonly problems: readonly Problem[];
  /** It passed a limit, so that parts of it were not read. */
  isRefused?: boolean;
}

/** The blocks at and below `roots`, in document order. */
export function allBlocks(roots: readonly (Block | Definition)[], found: Block[] = []): Block[] {
  for (const block of roots) {
    if (block.is !== 'block') continue;
    found.push(block);
    allBlocks(block.children, found);
  }
  return found;
}

export function lastAttribute(owner: Block | Definition | undefined, keyword: string): Attribute | undefined {
  if (!owner) return undefined;
  let last: Attribute | undefined;
  for (const attribute of owner.attributes)
    if (attribute.keyword === keyword && !attribute.size) last = attribute;
  return last;
}
