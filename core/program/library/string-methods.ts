import { bytesOf } from '../../values/bytes';
import { RuntimeError } from '../../values/errors';
import { toText } from '../../values/text';
import { ObjectValue } from '../../values/value';
import { type Arguments, type Methods, nativeClass, type Result, stringArray } from './native';

function regularExpression(pattern: string, flags = ''): RegExp {
  // JavaScript takes no flags inside a pattern, as in (?i).
  const [, inline = '', body = ''] = /^(?:\(\?([ims]+)\))?([^]*)/.exec(pattern) ?? [];
  try {
    return new RegExp(body, flags + inline);
  } catch {
    throw new RuntimeError(null, `${pattern} is not a regular expression.`);
  }
}

/** What STRING and base.StringBuffer share. Positions count from 1. */
const reading: Record<string, (text: string, args: Arguments) => Result> = {
  getLength: (text) => text.length,
  getCharAt: (text, args) => text[args.integer(0) - 1] ?? null,
  getIndexOf(text, args) {
    const [part, from] = [args.text(0), args.has(1) ? args.integer(1) : 1];
    return part === '' || from < 1 ? 0 : text.indexOf(part, from - 1) + 1;
  },
  subString(text, args) {
    const [from, to] = [args.integer(0), args.integer(1)];
    return from < 1 || from > to || to > text.length ? null : text.slice(from - 1, to);
  },
  equals: (text, args) => text === args.text(0),
  equalsIgnoreCase: (text, args) => text.toLowerCase() === args.text(0).toLowerCase(),
};

/** A STRING gives the new text, while a buffer takes it. */
const changing: Record<string, (text: string, args: Arguments) => string> = {
  append: (text, args) => text + args.text(0),
  toLowerCase: (text) => text.toLowerCase(),
  toUpperCase: (text) => text.toUpperCase(),
  // The look-behind keeps a long run of blanks inside the text from taking quadratic time.
  trim: (text) => text.replace(/^ +|(?<! ) +$/g, ''),
  trimLeft: (text) => text.replace(/^ +/, ''),
  trimRight: (text) => text.replace(/(?<! ) +$/, ''),
  trimWhiteSpace: (text) => text.trim(),
  trimLeftWhiteSpace: (text) => text.trimStart(),
  trimRightWhiteSpace: (text) => text.trimEnd(),
};

const stringOnly: typeof reading = {
  matches: (text, args) => regularExpression(args.text(0)).test(text),
  replaceAll: (text, args) => text.replace(regularExpression(args.text(0), 'g'), args.text(1)) || null,
  replaceFirst: (text, args) => text.replace(regularExpression(args.text(0)), args.text(1)) || null,
  split: (text, args) => stringArray(text.split(regularExpression(args.text(0)))),
  expandTabs: (text) => text.replaceAll('\t', ' '.repeat(8)),
  getMultibyteLength: (text) => bytesOf(text).length,
};

function mapped<From, To>(table: Record<string, From>, wrap: (entry: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(table).map(([name, entry]) => [name, wrap(entry)]));
}

const ownText = ({ receiver, context }: Arguments): string => toText(receiver, context) ?? '';

export const stringMethodTable = {
  ...mapped({ ...reading, ...stringOnly }, (method) => (args: Arguments) => method(ownText(args), args)),
  // What is trimmed to nothing is empty, but only what was NULL is NULL.
  ...mapped(
    changing,
    (method) => (args: Arguments) => method(ownText(args), args) || (args.receiver === null ? null : ''),
  ),
};

class StringBuffer extends ObjectValue {
  readonly className = 'base.stringbuffer';
  text = '';
}

const editing: typeof changing = {
  ...changing,
  clear: () => '',
  insertAt: (text, args) =>
    text.slice(0, args.integer(0) - 1) + args.text(1) + text.slice(args.integer(0) - 1),
  replaceAt: (text, args) =>
    text.slice(0, args.integer(0) - 1) + args.text(2) + text.slice(args.integer(0) - 1 + args.integer(1)),
  replace(text, args) {
    let left = args.integer(2) || Infinity;
    return args.text(0) === ''
      ? text
      : text.replaceAll(args.text(0), (found) => (left-- > 0 ? args.text(1) : found));
  },
};

const bufferMethods: Methods<StringBuffer> = {
  ...mapped(
    reading,
    (method): Methods<StringBuffer>[string] =>
      (buffer, call) =>
        method(buffer.text, call),
  ),
  ...mapped(
    editing,
    (method): Methods<StringBuffer>[string] =>
      (buffer, call) =>
        void (buffer.text = method(buffer.text, call)),
  ),
};

class StringTokenizer extends ObjectValue {
  readonly className = 'base.stringtokenizer';
  next = 0;
  readonly tokens: string[];

  constructor(text: string, delimiters: string, escape = '', keepsEmpty = false) {
    super();
    const tokens = [''];
    let isEscaped = false;
    for (const character of text) {
      if (!isEscaped && character === escape) isEscaped = true;
      else if (!isEscaped && delimiters.includes(character)) tokens.push('');
      else {
        tokens[tokens.length - 1] += character;
        isEscaped = false;
      }
    }
    this.tokens = keepsEmpty && text !== '' ? tokens : tokens.filter(Boolean);
  }
}

export const textClasses = {
  'base.StringBuffer': nativeClass({ create: () => new StringBuffer() }, StringBuffer, {
    ...bufferMethods,
    toString: ({ text }: StringBuffer) => text || null,
  }),
  'base.StringTokenizer': nativeClass(
    {
      create: (call) => new StringTokenizer(call.text(0), call.text(1)),
      createExt: (call) => new StringTokenizer(call.text(0), call.text(1), call.text(2), call.flag(3)),
    },
    StringTokenizer,
    {
      countTokens: ({ tokens, next }) => tokens.length - next,
      hasMoreTokens: ({ tokens, next }) => next < tokens.length,
      nextToken: (tokenizer) => tokenizer.tokens[tokenizer.next++] || null,
    },
  ),
};
