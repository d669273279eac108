import type { ValueContext } from './context';
import { convert } from './convert';
import { FatalError, RuntimeError } from './errors';
import { type Type, typeName } from './types';
import {
  ArrayValue,
  DateValue,
  DictionaryValue,
  FloatValue,
  LargeValue,
  RecordValue,
  type Reference,
  type Value,
} from './value';

/** Keeps a wild subscript from taking all the memory. */
const maximumElements = 20_000_000;

function create(type: Type, scalar: (type: Type) => Value): Value {
  switch (type.kind) {
    case 'record':
      return new RecordValue(
        type,
        type.members.map((member) => create(member.type, scalar)),
      );
    case 'array':
      if ((type.size ?? 0) > maximumElements) throw new FatalError(`${typeName(type)} is too large.`);
      return new ArrayValue(
        type,
        type.size ? Array.from({ length: type.size }, () => create(type.element, scalar)) : [],
      );
    case 'dictionary':
      return new DictionaryValue(type);
    default:
      return scalar(type);
  }
}

function zeroOf(type: Type): Value {
  if (type.kind === 'integer' || type.kind === 'boolean') return 0;
  if (type.kind === 'float') return new FloatValue(0, type.digits);
  return type.kind === 'date' ? new DateValue(0) : null;
}

const nothing = (): null => null;

/** What a variable holds when it is defined. */
export function initialValue(type: Type): Value {
  return create(type, zeroOf);
}

/** What a new element of a dynamic array holds. */
export function nullValue(type: Type): Value {
  return create(type, nothing);
}

/** Records and static arrays are copied, while dynamic arrays, dictionaries and objects are shared. */
export function copyOf(value: Value): Value {
  if (value instanceof RecordValue) return new RecordValue(value.type, value.cells.map(copyOf));
  if (value instanceof ArrayValue && value.type.size)
    return new ArrayValue(value.type, value.cells.map(copyOf));
  return value;
}

/** A copy that shares no container with the original. */
export function deepCopyOf(value: Value): Value {
  if (value instanceof RecordValue) return new RecordValue(value.type, value.cells.map(deepCopyOf));
  if (value instanceof ArrayValue) return new ArrayValue(value.type, value.cells.map(deepCopyOf));
  if (!(value instanceof DictionaryValue)) return value;
  const copy = new DictionaryValue(value.type);
  for (const [key, cell] of value.entries) copy.entries.set(key, cell.map(deepCopyOf));
  return copy;
}

/** Assigns with conversion. A record is filled in place, so that a dialog bound to it sees the change. */
export function store(cells: Value[], index: number, type: Type, value: Value, context: ValueContext): void {
  const target = cells[index];
  if (type.kind === 'record' && target instanceof RecordValue) {
    if (value === null) return clear({ cells, index, type });
    if (!(value instanceof RecordValue) || value.cells.length !== target.cells.length) {
      throw new RuntimeError(-1260, 'A record takes only a record with as many members.');
    }
    type.members.forEach((member, at) =>
      store(target.cells, at, member.type, value.cells[at] ?? null, context),
    );
  } else if (type.kind === 'array' || type.kind === 'dictionary') {
    if (value !== null && !(value instanceof ArrayValue || value instanceof DictionaryValue)) {
      throw new RuntimeError(-1260, `A ${typeName(type)} cannot take a single value.`);
    }
    cells[index] = value === null ? nullValue(type) : copyOf(value);
  } else if (
    target instanceof LargeValue &&
    type.kind !== 'unknown' &&
    (typeof value === 'string' || value === null)
  ) {
    // It stays located where it was.
    target.content = value;
  } else {
    cells[index] = convert(value, type, context);
  }
}

export function assign({ cells, index, type }: Reference, value: Value, context: ValueContext): void {
  store(cells, index, type, value, context);
}

/** INITIALIZE TO NULL. */
export function clear({ cells, index, type }: Reference): void {
  const target = cells[index];
  if (target instanceof RecordValue && type.kind === 'record') membersOf(target).forEach(clear);
  else if (target instanceof DictionaryValue) target.entries.clear();
  else if (target instanceof LargeValue) target.content = null;
  else if (!(target instanceof ArrayValue)) cells[index] = null;
  else if (target.type.size === undefined) target.cells.length = 0;
  else target.cells.forEach((_, at) => clear({ cells: target.cells, index: at, type: target.type.element }));
}

export function memberAt({ cells, type }: RecordValue, index: number): Reference | undefined {
  const member = type.members[index];
  return member && { cells, index, type: member.type, name: member.name.toLowerCase() };
}

export function membersOf(record: RecordValue): Reference[] {
  return record.type.members.map((_, index) => memberAt(record, index) as Reference);
}

/** The simple variables that a reference stands for: itself, or the members of a record at any depth. */
export function leavesOf(reference: Reference): Reference[] {
  const value = reference.cells[reference.index];
  const isRecord = value instanceof RecordValue && reference.type.kind === 'record';
  return isRecord ? membersOf(value).flatMap(leavesOf) : [reference];
}

/** For each leaf of a variable of this type, the indexes of the members that lead to it. */
export function leafPathsOf(type: Type): number[][] {
  if (type.kind !== 'record') return [[]];
  return type.members.flatMap((member, index) => leafPathsOf(member.type).map((path) => [index, ...path]));
}

export function leafAt(reference: Reference, path: readonly number[]): Reference | undefined {
  return path.reduce<Reference | undefined>((owner, index) => {
    const value = owner?.cells[owner.index];
    return value instanceof RecordValue ? memberAt(value, index) : undefined;
  }, reference);
}

export function flattened(value: Value): Value[] {
  return value instanceof RecordValue ? value.cells.flatMap(flattened) : [value];
}

/** A record goes with a record and a single value with any other type, while NULL goes with both. */
function hasShapeOf(value: Value, type: Type): boolean {
  const isRecord = value instanceof RecordValue;
  return value === null || isRecord === (type.kind === 'record');
}

/** Assigns a list to a list. Where their shapes differ, records stand for their members. False if they still do. */
export function distribute(
  values: readonly Value[],
  targets: readonly Reference[],
  context: ValueContext,
): boolean {
  const isAlike =
    values.length === targets.length && targets.every(({ type }, at) => hasShapeOf(values[at] ?? null, type));
  const [from, to] = isAlike ? [values, targets] : [values.flatMap(flattened), targets.flatMap(leavesOf)];
  if (from.length !== to.length) return false;
  to.forEach((target, at) => assign(target, from[at] ?? null, context));
  return true;
}

/** The cell of a 1-based subscript. A dynamic array grows to have it. */
export function cellAt({ cells, type }: ArrayValue, position: number | null): number {
  if (position === null || position < 1 || position > (type.size ?? maximumElements)) {
    throw new RuntimeError(-1326, `The subscript is ${position ?? 'NULL'}.`);
  }
  while (cells.length < position) cells.push(nullValue(type.element));
  return position - 1;
}

/** The cell of a key, which is made if need be. */
export function entryAt({ entries, type }: DictionaryValue, key: string): Value[] {
  let cell = entries.get(key);
  if (!cell) entries.set(key, (cell = [nullValue(type.element)]));
  return cell;
}
