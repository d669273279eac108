import { base64Of, fromBase64 } from '../../values/bytes';
import type { ValueContext } from '../../values/context';
import { formatDate, isoDateMask } from '../../values/date';
import { RuntimeError } from '../../values/errors';
import { isNumber, numberOfLiteral, plainText } from '../../values/number';
import { assign, cellAt, clear, entryAt, membersOf } from '../../values/storage';
import { clipped, toText } from '../../values/text';
import type { Member, Type } from '../../values/types';
import {
  ArrayValue,
  DateValue,
  DictionaryValue,
  LargeValue,
  ObjectValue,
  read,
  RecordValue,
  type Reference,
  type Value,
} from '../../values/value';
import { type Call, type Methods, nativeClass } from './native';

type Json = null | boolean | number | string | Json[] | { [name: string]: Json };
type JsonMembers = Record<string, Json>;

/** A util.JSONObject or a util.JSONArray. */
class JsonValue extends ObjectValue {
  readonly className: string;
  constructor(readonly json: Json[] | JsonMembers) {
    super();
    this.className = Array.isArray(json) ? 'util.jsonarray' : 'util.jsonobject';
  }
}

const jsonName = ({ name, attributes }: Member): string => attributes?.json_name ?? name;

/** Written by hand, so that decimals keep every digit. Undefined for a NULL that is left out. */
function stringify(
  value: Value,
  type: Type | undefined,
  context: ValueContext,
  omitsNulls: boolean,
): string | undefined {
  const pairs = (entries: [string, string | undefined][]): string =>
    `{${entries.flatMap(([name, text]) => (text === undefined ? [] : `${JSON.stringify(name)}:${text}`)).join(',')}}`;
  if (value instanceof RecordValue) {
    return pairs(
      value.type.members.map((member, at) => {
        const text = stringify(value.cells[at] ?? null, member.type, context, omitsNulls);
        const isOmitted = text === undefined || (omitsNulls && (text === '[]' || text === '{}'));
        return [
          jsonName(member),
          isOmitted ? (member.attributes?.json_null === 'null' ? 'null' : undefined) : text,
        ];
      }),
    );
  }
  if (value instanceof ArrayValue)
    return `[${value.cells.map((cell) => stringify(cell, value.type.element, context, omitsNulls) ?? 'null').join(',')}]`;
  if (value instanceof DictionaryValue) {
    return pairs(
      [...value.entries].map(([key, [cell = null]]) => [
        key,
        stringify(cell, value.type.element, context, omitsNulls) ?? 'null',
      ]),
    );
  }
  if (value === null) return undefined;
  if (value instanceof JsonValue) return JSON.stringify(value.json);
  if (isNumber(value)) return type?.kind === 'boolean' ? String(value !== 0) : plainText(value);
  if (value instanceof DateValue) return `"${formatDate(value, isoDateMask)}"`;
  if (value instanceof LargeValue && value.content instanceof Uint8Array)
    return `"${base64Of(value.content)}"`;
  const text = toText(value, context) ?? '';
  return JSON.stringify(type?.kind === 'char' ? clipped(text) : text);
}

function parse(text: string): Json {
  try {
    return JSON.parse(text) as Json;
  } catch (error) {
    throw new RuntimeError(-8109, error instanceof Error ? error.message : '');
  }
}

function valueOf(json: Json | undefined): Value {
  if (json === null || json === undefined) return null;
  if (typeof json === 'object') return new JsonValue(json);
  return typeof json === 'string' ? json : (numberOfLiteral(String(Number(json))) ?? null);
}

function fill(target: Reference, json: Json | undefined, context: ValueContext): void {
  const value = read(target);
  const members = json && typeof json === 'object' && !Array.isArray(json) ? Object.entries(json) : undefined;
  if (json === null || json === undefined) clear(target);
  else if (value instanceof RecordValue && members) {
    membersOf(value).forEach((member, at) => {
      const name = jsonName(value.type.members[at] as Member).toLowerCase();
      fill(member, members.find(([key]) => key.toLowerCase() === name)?.[1], context);
    });
  } else if (value instanceof ArrayValue && Array.isArray(json)) {
    clear(target);
    json.forEach((item, at) =>
      fill({ cells: value.cells, index: cellAt(value, at + 1), type: value.type.element }, item, context),
    );
  } else if (value instanceof DictionaryValue && members) {
    clear(target);
    for (const [key, item] of members)
      fill({ cells: entryAt(value, key), index: 0, type: value.type.element }, item, context);
  } else if (
    value instanceof RecordValue ||
    value instanceof ArrayValue ||
    value instanceof DictionaryValue
  ) {
    throw new RuntimeError(
      -8109,
      `The JSON value does not have the shape of ${target.name ?? 'the variable'}.`,
    );
  } else if (target.type.kind === 'byte')
    assign(target, new LargeValue('BYTE', fromBase64(typeof json === 'string' ? json : '')), context);
  else
    assign(
      target,
      typeof json === 'object' && target.type.kind !== 'object' ? JSON.stringify(json) : valueOf(json),
      context,
    );
}

function fillArgument(call: Call, position: number, json: Json): void {
  const [target] = call.references(position);
  if (!target) throw new RuntimeError(-1260, `${call.name}() needs a variable to fill.`);
  fill(target, json, call.context);
}

function textOfArgument(call: Call, position: number, omitsNulls = false): string {
  return (
    stringify(call.value(position), call.references(position)[0]?.type, call.context, omitsNulls) ?? 'null'
  );
}

/** A JSON object that is put into another stays the same object. */
function jsonOfArgument(call: Call, position: number): Json {
  const value = call.value(position);
  return value instanceof JsonValue ? value.json : parse(textOfArgument(call, position));
}

function container(json: Json, isArray: boolean): JsonValue {
  if (json === null || typeof json !== 'object' || Array.isArray(json) !== isArray) {
    throw new RuntimeError(-8109, `The text is not a JSON ${isArray ? 'array' : 'object'}.`);
  }
  return new JsonValue(json);
}

function jsonClass(isArray: boolean): ReturnType<typeof nativeClass> {
  const keyOf = (call: Call): string => (isArray ? String(call.integer(0) - 1) : call.text(0));
  const at = ({ json }: JsonValue, call: Call): Json | undefined =>
    Object.hasOwn(json, keyOf(call)) ? (json as JsonMembers)[keyOf(call)] : undefined;
  const methods: Methods<JsonValue> = {
    get: (self, call) => valueOf(at(self, call)),
    has: (self, call) => at(self, call) !== undefined,
    getLength: ({ json }) => Object.keys(json).length,
    name: ({ json }, call) => Object.keys(json)[call.integer(0) - 1] ?? null,
    getType(self, call) {
      const json = at(self, call) ?? null;
      return json === null ? 'NULL' : Array.isArray(json) ? 'ARRAY' : (typeof json).toUpperCase();
    },
    put({ json }, call) {
      Object.defineProperty(json, keyOf(call), {
        value: jsonOfArgument(call, 1),
        enumerable: true,
        writable: true,
        configurable: true,
      });
    },
    remove({ json }, call) {
      if (Array.isArray(json)) json.splice(call.integer(0) - 1, 1);
      else delete json[keyOf(call)];
    },
    toFGL: ({ json }, call) => fillArgument(call, 0, json),
  };
  return nativeClass(
    {
      create: () => new JsonValue(isArray ? [] : {}),
      parse: (call) => container(parse(call.text(0)), isArray),
      fromFGL: (call) => container(jsonOfArgument(call, 0), isArray),
    },
    JsonValue,
    { ...methods, toString: ({ json }: JsonValue) => JSON.stringify(json) },
  );
}

export const jsonClasses = {
  'util.JSON': nativeClass({
    stringify: (call) => textOfArgument(call, 0),
    stringifyOmitNulls: (call) => textOfArgument(call, 0, true),
    parse: (call) => fillArgument(call, 1, parse(call.text(0))),
    format: (call) => JSON.stringify(parse(call.text(0)), undefined, 4),
  }),
  'util.JSONObject': jsonClass(false),
  'util.JSONArray': jsonClass(true),
};
