import type { Attribute, Expression } from './ast';
import { endsBlock, startsStatement } from './boundaries';
import type { Cursor } from './cursor';
import {
  parseAttributes,
  parseExpression,
  parseExpressions,
  parseFields,
  parsePlace,
  parsePlaces,
} from './parse-expression';
import { type CommandParser, type CommandParts, parseBindings, sqlCommands } from './parse-sql';

function parseDisplay(cursor: Cursor): CommandParts {
  if (cursor.is('form') && cursor.peek(1).kind === 'word' && cursor.take('form')) {
    return { name: 'display form', labels: [cursor.name()], attributes: parseAttributes(cursor) };
  }
  if (cursor.take('by', 'name')) {
    return { name: 'display by name', targets: parsePlaces(cursor), attributes: parseAttributes(cursor) };
  }
  const values = parseExpressions(cursor);
  if (cursor.take('to'))
    return { name: 'display to', values, fields: parseFields(cursor), attributes: parseAttributes(cursor) };
  const isPlaced = cursor.take('at') && parseExpressions(cursor).length > 0;
  return { name: isPlaced ? 'display at' : 'display', values, attributes: parseAttributes(cursor) };
}

function parseOpenWindow(cursor: Cursor): CommandParts {
  const labels = [cursor.name()];
  if (cursor.take('at')) parseExpressions(cursor);
  cursor.expect('with');
  const values: Expression[] = [];
  if (cursor.take('form')) values.push(parseExpression(cursor));
  else {
    parseExpression(cursor);
    cursor.expect('rows', ',');
    parseExpression(cursor);
    cursor.expect('columns');
  }
  return { name: 'open window', labels, values, attributes: parseAttributes(cursor) };
}

/** One entry of OPTIONS. Its words are free-form, so it runs to a comma or the next statement. */
function parseOption(cursor: Cursor): Attribute {
  const words = [cursor.name()];
  const isKeyword = (): boolean =>
    /^(close|call|stop|continue|interrupt|on|off)$/.test(cursor.token.key) && !cursor.token.startsLine;
  let value: Expression | undefined;
  while (
    !cursor.is(',') &&
    !cursor.is(';') &&
    (isKeyword() || !(endsBlock(cursor) || startsStatement(cursor)))
  ) {
    if (/^(main|function|public|private|import|schema|globals)$/.test(cursor.token.key)) break;
    if (parseAttributes(cursor).length > 0) words.push('attributes');
    else if (words.at(-1) === 'key') words.push(parseKeyName(cursor));
    else if (cursor.token.kind === 'word' && !/^(line|file)$/.test(words.at(-1) ?? ''))
      words.push(cursor.name());
    else
      value =
        cursor.takeAny('first', 'last', 'off') && !/^[+-]$/.test(cursor.token.key)
          ? undefined
          : parseExpression(cursor);
  }
  return { name: words.join(' '), value: words.includes('line') ? undefined : value };
}

export function parseOptions(cursor: Cursor): Attribute[] {
  return cursor.list(() => parseOption(cursor));
}

export function parseKeyName(cursor: Cursor): string {
  const words = [cursor.next().text];
  while (cursor.take('-')) words.push(cursor.next().text);
  return words.join('-').toLowerCase();
}

function parseOptionVisibility(name: string): CommandParser {
  return (cursor) => {
    cursor.expect('option');
    return { name, values: cursor.take('all') ? [] : parseExpressions(cursor) };
  };
}

function parseNotice(name: string): CommandParser {
  return (cursor) => ({ name, values: parseExpressions(cursor), attributes: parseAttributes(cursor) });
}

/** The statements that are one call of the runtime, by their first word, which the cursor has passed. */
export const commands: Record<string, CommandParser> = {
  ...sqlCommands,
  display: parseDisplay,
  message: parseNotice('message'),
  error: parseNotice('error'),
  show: parseOptionVisibility('show option'),
  hide: parseOptionVisibility('hide option'),
  options: (cursor) => ({ name: 'options', attributes: parseOptions(cursor) }),
  defer: (cursor) => ({ name: 'defer', labels: [cursor.expectAny('interrupt', 'quit')] }),
  sleep: (cursor) => ({ name: 'sleep', values: [parseExpression(cursor)] }),
  free(cursor) {
    const place = parsePlace(cursor);
    return place.kind === 'name'
      ? { name: 'free', labels: [place.name] }
      : { name: 'free', targets: [place] };
  },
  open(cursor) {
    if (cursor.take('window')) return parseOpenWindow(cursor);
    if (!cursor.is('form') || cursor.peek(2).key !== 'from') {
      return { name: 'open', labels: [cursor.name()], values: parseBindings(cursor).values };
    }
    cursor.next();
    const labels = [cursor.name()];
    cursor.expect('from');
    return { name: 'open form', labels, values: [parseExpression(cursor)] };
  },
  close(cursor) {
    if (cursor.take('database')) return { name: 'disconnect' };
    const kind = cursor.takeAny('window', 'form');
    return { name: kind ? `close ${kind}` : 'close', labels: [cursor.name()] };
  },
  current(cursor) {
    cursor.expect('window');
    cursor.take('is');
    return { name: 'current window', labels: [cursor.name()] };
  },
  clear(cursor) {
    if (cursor.take('screen', 'array')) return { name: 'clear screen array', fields: parseFields(cursor) };
    if (cursor.take('window')) return { name: 'clear window', labels: [cursor.name()] };
    if (cursor.take('screen')) return { name: 'clear window', labels: ['screen'] };
    return cursor.take('form') ? { name: 'clear form' } : { name: 'clear', fields: parseFields(cursor) };
  },
  scroll(cursor) {
    const fields = parseFields(cursor);
    const labels = [cursor.expectAny('up', 'down')];
    return { name: 'scroll', fields, labels, values: cursor.take('by') ? [parseExpression(cursor)] : [] };
  },
  initialize(cursor) {
    const targets = parsePlaces(cursor);
    if (cursor.take('like')) return { name: 'initialize like', targets, fields: parseFields(cursor) };
    cursor.expect('to', 'null');
    return { name: 'initialize', targets };
  },
  validate(cursor) {
    const targets = parsePlaces(cursor);
    cursor.expect('like');
    return { name: 'validate', targets, fields: parseFields(cursor) };
  },
  locate(cursor) {
    const targets = parsePlaces(cursor);
    cursor.expect('in');
    const place = cursor.expectAny('memory', 'file');
    const hasName = place === 'file' && !endsBlock(cursor) && !startsStatement(cursor) && !cursor.is(';');
    return { name: 'locate', targets, labels: [place], values: hasName ? [parseExpression(cursor)] : [] };
  },
};
