import { isSame, order } from '../../values/compare';
import { RuntimeError } from '../../values/errors';
import { toInteger } from '../../values/number';
import { cellAt, deepCopyOf, nullValue, store } from '../../values/storage';
import { memberIndex } from '../../values/types';
import { ArrayValue, DictionaryValue, RecordValue, type Value } from '../../values/value';
import { FunctionReference } from '../machine/code';
import { callFunction, type Task } from '../machine/task';
import { type Arguments, type Call, type Native, type PureFunction, stringArray } from './native';

const arrayOf = ({ receiver }: Arguments): ArrayValue => receiver as ArrayValue;
const dictionaryOf = ({ receiver }: Arguments): DictionaryValue => receiver as DictionaryValue;

/** Reads the member that the first argument names, or the element itself if that is NULL. */
function keyReader(args: Arguments): (element: Value) => Value {
  const { element } = arrayOf(args).type;
  const name = args.word(0).toLowerCase();
  if (element.kind !== 'record') return (value) => value;
  const index = name === '' ? 0 : memberIndex(element, name);
  if (index < 0) throw new RuntimeError(-8112, `The elements have no member ${name}.`);
  return (value) => (value as RecordValue).cells[index] ?? null;
}

function search(args: Arguments, from: number, to: number): number {
  const [{ cells }, keyOf, wanted] = [arrayOf(args), keyReader(args), args.value(1)];
  for (let position = Math.max(from, 1); position <= Math.min(to, cells.length); position++) {
    if (isSame(keyOf(cells[position - 1] ?? null), wanted, args.context)) return position;
  }
  return 0;
}

export const arrayMethodTable: Record<string, PureFunction> = {
  getLength: (args) => arrayOf(args).cells.length,
  clear(args) {
    const { cells, type } = arrayOf(args);
    if (type.size === undefined) cells.length = 0;
    else cells.forEach((_, index) => (cells[index] = nullValue(type.element)));
  },
  appendElement: (args) => void cellAt(arrayOf(args), arrayOf(args).cells.length + 1),
  insertElement(args) {
    const [array, position] = [arrayOf(args), args.integer(0)];
    if (position > array.cells.length || position < 1) return void cellAt(array, position);
    array.cells.splice(position - 1, 0, nullValue(array.type.element));
    if (array.type.size) array.cells.pop();
  },
  deleteElement(args) {
    const [{ cells, type }, position] = [arrayOf(args), args.integer(0)];
    if (position < 1 || position > cells.length) return;
    cells.splice(position - 1, 1);
    if (type.size) cells.push(nullValue(type.element));
  },
  copyTo(args) {
    const [copies, { cells, type }] = [arrayOf(args).cells.map(deepCopyOf), args.object(0, ArrayValue)];
    cells.length = 0;
    copies.forEach((copy, index) => {
      cells.push(nullValue(type.element));
      store(cells, index, type.element, copy, args.context);
    });
  },
  sort(args) {
    const [keyOf, direction] = [keyReader(args), args.flag(1) ? -1 : 1];
    arrayOf(args).cells.sort((a, b) => direction * order(keyOf(a), keyOf(b), args.context));
  },
  search: (args) => search(args, 1, Infinity),
  searchRange: (args) => search(args, args.integer(2), args.integer(3)),
};

/** A merge sort, since the comparison is 4GL code and so cannot be a callback. */
function* sortWith(values: Value[], compare: (a: Value, b: Value) => Task<number>): Task<Value[]> {
  if (values.length < 2) return values;
  const left = yield* sortWith(values.slice(0, values.length >> 1), compare);
  const right = yield* sortWith(values.slice(values.length >> 1), compare);
  const merged: Value[] = [];
  let [a, b] = [0, 0];
  while (a < left.length && b < right.length) {
    merged.push(((yield* compare(left[a] ?? null, right[b] ?? null)) <= 0 ? left[a++] : right[b++]) ?? null);
  }
  return merged.concat(left.slice(a), right.slice(b));
}

export const waitingArrayMethodTable: Record<string, Native> = {
  *sortByComparisonFunction(call: Call) {
    const [{ cells }, keyOf, { code }] = [arrayOf(call), keyReader(call), call.object(2, FunctionReference)];
    const sorted = yield* sortWith([...cells], function* (a, b) {
      const [result = null] = yield* callFunction(code, [keyOf(a), keyOf(b)]);
      return (toInteger(result, call.context) ?? 0) * (call.flag(1) ? -1 : 1);
    });
    sorted.forEach((value, index) => (cells[index] = value));
  },
};

export const dictionaryMethodTable: Record<string, PureFunction> = {
  getLength: (args) => dictionaryOf(args).entries.size,
  contains: (args) => dictionaryOf(args).entries.has(args.text(0)),
  getKeys: (args) => stringArray([...dictionaryOf(args).entries.keys()]),
  remove: (args) => void dictionaryOf(args).entries.delete(args.text(0)),
  clear: (args) => dictionaryOf(args).entries.clear(),
  copyTo(args) {
    const [copy, { entries }] = [
      deepCopyOf(args.receiver) as DictionaryValue,
      args.object(0, DictionaryValue),
    ];
    entries.clear();
    for (const [key, cell] of copy.entries) entries.set(key, cell);
  },
};
