import { tagOf } from '../../edit/outline/element';
import { outlineOf } from '../../edit/outline/outline';
import { houseStyleOf } from '../../edit/source/house-style';
import { actionNames } from '../../edit/suggestions';
import { findAttribute } from '../../form/catalog/attributes';
import { fieldKinds, type ItemKind, itemTypes, namedKinds } from '../../form/catalog/item-types';
import type { CompiledForm } from '../../form/compile-form';
import { childKinds, hasBody } from '../../form/syntax/block-grammar';
import type { Token } from '../../form/syntax/lexer';
import { allBlocks } from '../../form/syntax/syntax';
import { expandedOffset } from '../expanded-offset';
import { type Completion, type Proposal, proposing, wordAround } from '../help';
import { attributeProposals, columnProposals, fieldProposals, valueProposals } from './attribute-proposals';

const sqlTypes =
  'CHAR,VARCHAR,SMALLINT,INTEGER,BIGINT,BOOLEAN,FLOAT,DECIMAL,MONEY,DATE,DATETIME YEAR TO SECOND,TEXT,BYTE,LIKE';

/** What stands before the word at the caret. Half-typed text has no reliable tree, so this goes by tokens. */
interface Context {
  readonly form: CompiledForm;
  readonly before: readonly Token[];
  readonly isInString: boolean;
}

export function completeInForm(form: CompiledForm, offset: number): Completion {
  const { syntax, preprocessed } = form.main.unit;
  const at = expandedOffset(preprocessed.map, offset);
  if (at === undefined) return { range: { start: offset, end: offset }, proposals: [] };
  const inside = syntax.tokens.find(
    ({ start, end, isUnclosed }) => start < at && (at < end || (isUnclosed && at === end)),
  );
  const isInString = inside?.kind === 'string';
  const range = wordAround(form.text, offset, isInString ? /[^\s"']/ : /[\p{L}\p{N}_.]/u);
  const start = at - (offset - range.start);
  if (inside?.kind === 'area') {
    const isInTag = /[[|:] *$/.test(syntax.text.slice(inside.start, start));
    return { range, proposals: isInTag ? undrawnTags(form) : [] };
  }
  const before = syntax.tokens.filter(({ end, kind }) => end <= start && kind !== 'end');
  const isInComment = /(--(?!#)|(?<!--)#).*$|\{[^}]*$/.test(
    syntax.text.slice(before.at(-1)?.end ?? 0, start),
  );
  return { range, proposals: isInComment && !isInString ? [] : proposalsIn({ form, before, isInString }) };
}

function proposalsIn(context: Context): Proposal[] {
  const { form, before } = context;
  const { tables, attributes, instructions } = form.main.unit.syntax;
  const end = before.at(-1)?.end ?? 0;
  const section = [instructions, attributes, tables].find((each) => each && each.keyword.end <= end);
  if (!section) return inLayout(context);
  const semicolon = before.findLast(({ key }) => key === ';');
  const from = Math.max(section.keyword.end, semicolon?.end ?? 0);
  const statement = before.filter(({ start }) => start >= from);
  if (section.endKeyword && section.endKeyword.end <= end)
    return proposing('keyword', ['ATTRIBUTES', 'INSTRUCTIONS']);
  if (section === tables) return proposing('table', form.schema?.tables.keys() ?? []);
  if (section === attributes) return inDefinition({ ...context, before: statement });
  return openParenthesis(statement) >= 0
    ? fieldProposals(form, true)
    : proposing('keyword', ['SCREEN RECORD']);
}

/** The index of the `(` that is still open, or -1. */
function openParenthesis(tokens: readonly Token[]): number {
  const open: number[] = [];
  for (const [index, { key }] of tokens.entries()) {
    if (key === '(') open.push(index);
    if (key === ')') open.pop();
  }
  return open.at(-1) ?? -1;
}

function kindProposals(form: CompiledForm, kinds: Iterable<ItemKind>): Proposal[] {
  const style = houseStyleOf(form.main.unit.syntax);
  const all = [...kinds].map((kind) => [style.kind(kind), itemTypes[kind].summary] as const);
  return [...new Map(all)].map(([label, detail]) => ({ label, kind: 'keyword', detail }));
}

function inLayout(context: Context): Proposal[] {
  const { form, before, isInString } = context;
  const { roots, menus } = form.main.unit.syntax;
  const end = before.at(-1)?.end ?? 0;
  const started = allBlocks([...menus, ...roots]).filter(({ keyword }) => keyword.end <= end);
  const last = started.at(-1);
  const header = before.filter(({ start }) => start >= (last?.keyword.end ?? 0));
  const open = openParenthesis(header);
  if (last && open >= 0) return inAttributes({ ...context, before: header.slice(open) }, last.kind);
  if (isInString) return [];
  if (last && header.length === 0 && ['ITEM', 'COMMAND', 'ACTION'].includes(last.kind))
    return proposing('action', actionNames(form));
  const around = started.filter(
    ({ kind, endKeyword }) => hasBody(kind) && (endKeyword?.end ?? Infinity) > end,
  );
  const parent = around.at(-1);
  if (parent) {
    const isInStack = around.some(({ kind }) => kind === 'STACK');
    return [...kindProposals(form, kindsInside(parent.kind, isInStack)), ...proposing('keyword', ['END'])];
  }
  const sections = ['SCHEMA', 'ACTION DEFAULTS', 'TOPMENU', 'TOOLBAR', 'LAYOUT'];
  return proposing(
    'keyword',
    roots.some((root) => root.start < end) ? ['TABLES', 'ATTRIBUTES', 'INSTRUCTIONS'] : sections,
  );
}

/** In a STACK, items are written among the containers. */
function kindsInside(parent: ItemKind, isInStack: boolean): ItemKind[] {
  const items = [...fieldKinds.values(), ...namedKinds.values()].filter((kind) =>
    ['field', 'static'].includes(itemTypes[kind].role),
  );
  return [...childKinds(parent, isInStack), ...(isInStack && parent !== 'FOLDER' ? items : [])];
}

function inDefinition(context: Context): Proposal[] {
  const { form, before } = context;
  const [first, last] = [before[0]?.key ?? '', before.at(-1)?.key];
  if (before.length === 0) return kindProposals(form, [...namedKinds.values(), ...fieldKinds.values()]);
  if (before.length === 1 && first !== 'PHANTOM') return undefinedTags(form);
  const isNamed = before[2]?.key === ':';
  const kind = (isNamed ? namedKinds : fieldKinds).get(first) ?? 'EDIT';
  if (before.some(({ key }) => key === ',')) return inAttributes(context, kind);
  if (isNamed) return kind === 'BUTTON' && last === ':' ? proposing('action', actionNames(form)) : [];
  if (last === 'TYPE') return proposing('keyword', sqlTypes.split(','));
  if (last === 'LIKE') return columnProposals(form);
  if (last !== '=' && last !== 'PHANTOM') return proposing('keyword', ['TYPE']);
  const own = `${houseStyleOf(form.main.unit.syntax).formonly}.${before.at(-2)?.text ?? ''}`;
  return [...columnProposals(form), ...proposing('field', [own])];
}

function inAttributes({ form, before, isInString }: Context, kind: ItemKind): Proposal[] {
  const last = before.at(-1)?.key;
  if (last === 'LIKE') return columnProposals(form);
  if (last === '@') return proposing('value', ['SMALL', 'MEDIUM', 'LARGE']);
  if (last === '=') {
    const spec = findAttribute(before.at(before.at(-3)?.key === '@' ? -4 : -2)?.key ?? '');
    return spec ? valueProposals(form, spec, isInString) : [];
  }
  const startsAttribute = (last === ',' || last === '(') && openParenthesis(before) <= 0;
  const used = new Set(before.map(({ key }) => (key === 'NOT' ? 'NOT NULL' : key)));
  if (before[0]?.key !== '(') used.delete(before[0]?.key ?? '');
  return startsAttribute && !isInString
    ? attributeProposals(kind, used, houseStyleOf(form.main.unit.syntax))
    : [];
}

function undefinedTags(form: CompiledForm): Proposal[] {
  const elements = [...outlineOf(form).elements.values()].filter(({ scope }) => scope === form.main);
  const defined = new Set(form.main.index.items.map(({ definition }) => definition.tag?.key));
  const tags = elements.flatMap((element) => tagOf(element) ?? []).filter(({ key }) => !defined.has(key));
  return proposing(
    'tag',
    tags.map(({ text }) => text),
    'Drawn, not defined',
  );
}

function undrawnTags({ main }: CompiledForm): Proposal[] {
  const undrawn = main.index.items.filter(({ isPlaced }) => !isPlaced);
  return proposing(
    'tag',
    undrawn.flatMap(({ definition }) => definition.tag?.text ?? []),
    'Defined, not drawn',
  );
}
