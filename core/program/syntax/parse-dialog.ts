import type {
  Attribute,
  DialogBlock,
  DialogPart,
  DialogStatement,
  Expression,
  PartKind,
  Statement,
} from './ast';
import { hasExpression } from './boundaries';
import type { Cursor } from './cursor';
import { parseKeyName } from './parse-command';
import {
  parseArguments,
  parseAttributes,
  parseExpression,
  parseExpressions,
  parseField,
  parseFields,
  parsePlace,
  parsePlaces,
} from './parse-expression';

type BodyParser = (cursor: Cursor) => Statement[];

const common = ['on action', 'on key', 'on idle', 'on timer'];
const around = (...subjects: string[]): string[] =>
  subjects.flatMap((name) => [`before ${name}`, `after ${name}`]);
const fieldEvents = [...around('field'), 'on change'];
const dragEvents = ['drag_start', 'drag_finished', 'drag_enter', 'drag_over', 'drop'];
const listEvents = [
  'append',
  'insert',
  'update',
  'delete',
  'fill buffer',
  'sort',
  'selection change',
  'expand',
  'collapse',
];

/** The blocks that each dialog takes. Any other ends it, and belongs to the dialog around it. */
const events = {
  input: [...common, ...fieldEvents, ...around('input', 'row', 'insert', 'delete')],
  construct: [...common, ...fieldEvents, ...around('construct')],
  'input-array': [
    ...common,
    ...fieldEvents,
    ...around('input', 'row', 'insert', 'delete'),
    'on row change',
    'on sort',
  ],
  'display-array': [
    ...common,
    ...around('display', 'row', 'field'),
    ...[...listEvents, ...dragEvents].map((name) => `on ${name}`),
  ],
  dialog: [...common, ...around('dialog'), 'command'],
  menu: [...common, 'before menu', 'command'],
  prompt: common,
};

export function fieldName(cursor: Cursor): string {
  const { prefix, name } = parseField(cursor);
  return prefix ? `${prefix}.${name}` : name;
}

/** None if no block comes next, and several for a header such as `BEFORE ROW, INSERT`. */
function parseBlock(cursor: Cursor, kind: keyof typeof events, parseBody: BodyParser): DialogBlock[] {
  const { at } = cursor;
  const event = events[kind].find((candidate) => cursor.take(...candidate.split(' ')));
  if (!event) return [];
  const all = [event];
  while (/^(before|after) (row|insert|delete|input)$/.test(event) && cursor.take(',')) {
    all.push(event.replace(/\w+$/, cursor.expectAny('row', 'insert', 'delete', 'input')));
  }
  let names: string[] = [];
  const values: Expression[] = [];
  if (fieldEvents.includes(event)) names = cursor.list(() => fieldName(cursor));
  else if (event === 'on action') names = [cursor.path().join('.')];
  else if (event === 'on key' || (event === 'command' && cursor.is('key', '(') && cursor.take('key'))) {
    names = cursor.enclosed('(', ')', () => parseKeyName(cursor));
  } else if (event === 'on idle' || event === 'on timer') values.push(parseExpression(cursor));
  else if (cursor.is('(')) values.push(...cursor.enclosed('(', ')', () => parsePlace(cursor)));
  while (event === 'command' && values.length < 2 && !cursor.is('help') && hasExpression(cursor)) {
    values.push(parseExpression(cursor));
  }
  const infield = cursor.take('infield') ? fieldName(cursor) : undefined;
  const block = { at, names, infield, values, attributes: parseOptions(cursor), body: parseBody(cursor) };
  return all.map((each) => ({ ...block, event: each }));
}

function parseBlocks(cursor: Cursor, kind: keyof typeof events, parseBody: BodyParser): DialogBlock[] {
  const blocks: DialogBlock[] = [];
  for (let next; (next = parseBlock(cursor, kind, parseBody)).length > 0;) blocks.push(...next);
  return blocks;
}

/** ATTRIBUTES and HELP, in either order. */
function parseOptions(cursor: Cursor): Attribute[] {
  const attributes = parseAttributes(cursor);
  if (cursor.take('help')) attributes.push({ name: 'help', value: parseExpression(cursor) });
  return [...attributes, ...parseAttributes(cursor)];
}

/** END is optional after a dialog without blocks, where it may well be that of the dialog around it. */
function parseEnd(cursor: Cursor, word: string, isRequired: boolean): void {
  if (isRequired) cursor.expect('end', word);
  else cursor.take('end', word);
}

export function startsPart(cursor: Cursor): boolean {
  return (
    cursor.is('input') ||
    cursor.is('construct') ||
    (cursor.is('display', 'array') && cursor.peek(2).kind === 'word')
  );
}

function parsePart(cursor: Cursor, parseBody: BodyParser): DialogPart {
  const { at } = cursor;
  const word = cursor.expectAny('input', 'construct', 'display');
  const isArray = word !== 'construct' && cursor.peek(1).kind === 'word' && cursor.take('array');
  const kind: PartKind = word === 'display' ? 'display-array' : isArray ? 'input-array' : word;
  const isByName = cursor.take('by', 'name');
  const variables = parsePlaces(cursor);
  if (kind === 'construct') cursor.expect('on');
  const columns = kind === 'construct' ? parseFields(cursor) : [];
  const attributes: Attribute[] = cursor.take('without', 'defaults') ? [{ name: 'without defaults' }] : [];
  if (!isByName) cursor.expect(word === 'display' ? 'to' : 'from');
  const fields = isByName ? undefined : parseFields(cursor);
  attributes.push(...parseOptions(cursor));
  const blocks = parseBlocks(cursor, kind, parseBody);
  parseEnd(cursor, word, blocks.length > 0);
  return { kind, at, variables, fields, columns, attributes, blocks };
}

const empty = { kind: 'dialog', parts: [], attributes: [], blocks: [], text: [] } as const;

export function parseSingular(cursor: Cursor, parseBody: BodyParser): DialogStatement {
  return { ...empty, at: cursor.at, form: 'singular', parts: [parsePart(cursor, parseBody)] };
}

/** What follows DIALOG, or the header and definitions of a module-level one. */
export function parseDialog(
  cursor: Cursor,
  form: 'dialog' | 'declared',
  parseBody: BodyParser,
): DialogStatement {
  const { start: at } = cursor.peek(-1);
  const attributes = parseAttributes(cursor);
  const parts: DialogStatement['parts'][number][] = [];
  const blocks: DialogBlock[] = [];
  while (!cursor.take('end', 'dialog')) {
    if (startsPart(cursor)) parts.push(parsePart(cursor, parseBody));
    else if (cursor.take('subdialog')) {
      const { at } = cursor;
      const [name = '', member] = cursor.path();
      const object: Expression = { kind: 'name', at, name };
      const callee: Expression = member ? { kind: 'member', at, object, name: member } : object;
      parts.push({ kind: 'call', at, callee, arguments: cursor.is('(') ? parseArguments(cursor) : [] });
    } else if (!cursor.take(';')) {
      const [block] = parseBlock(cursor, 'dialog', parseBody);
      if (!block) throw cursor.expected('a sub-dialog, a control block or END DIALOG');
      blocks.push(block);
    }
  }
  return { ...empty, at, form, parts, attributes, blocks };
}

export function parseMenu(cursor: Cursor, parseBody: BodyParser): DialogStatement {
  const { start: at } = cursor.peek(-1);
  const hasTitle = !/^attributes?$/.test(cursor.token.key) && hasExpression(cursor);
  const text = hasTitle ? [parseExpression(cursor)] : [];
  const attributes = parseAttributes(cursor);
  const blocks = parseBlocks(cursor, 'menu', parseBody);
  cursor.expect('end', 'menu');
  return { ...empty, at, form: 'menu', text, attributes, blocks };
}

export function parsePrompt(cursor: Cursor, parseBody: BodyParser): DialogStatement {
  const { start: at } = cursor.peek(-1);
  const text = parseExpressions(cursor);
  const attributes = parseAttributes(cursor);
  cursor.expect('for');
  if (cursor.takeAny('char', 'character')) attributes.push({ name: 'char' });
  const target = parsePlace(cursor);
  attributes.push(...parseOptions(cursor));
  const blocks = parseBlocks(cursor, 'prompt', parseBody);
  parseEnd(cursor, 'prompt', blocks.length > 0);
  return { ...empty, at, form: 'prompt', text, target, attributes, blocks };
}
