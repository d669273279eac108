import type { ValueContext } from '../../values/context';
import { FatalError, RuntimeError } from '../../values/errors';
import { toInteger } from '../../values/number';
import { cellAt, entryAt, leavesOf, memberAt, membersOf, store } from '../../values/storage';
import { toText } from '../../values/text';
import { maximumSize, memberIndex, type RecordType, type Type, typeName, types } from '../../values/types';
import {
  ArrayValue,
  DictionaryValue,
  read,
  RecordValue,
  type Reference,
  type Value,
} from '../../values/value';
import type { Evaluate, Variable } from '../machine/code';
import type { ExpressionOf } from '../syntax/ast';
import { type Builder, failing, type Operand } from './builder';

type Store = (cells: Value[], index: number, value: Value) => void;

/** Assignment is the hottest path of a program, so the common types skip the general conversion. */
export function storeFor(type: Type, context: ValueContext): Store {
  if (type.kind === 'integer') {
    const { min, max } = type;
    return (cells, index, value) => {
      if (typeof value === 'number' && value <= max && value >= min) cells[index] = value;
      else store(cells, index, type, value, context);
    };
  }
  if (type.kind === 'string') {
    return (cells, index, value) =>
      void (cells[index] = typeof value === 'string' ? value : toText(value, context));
  }
  return (cells, index, value) => store(cells, index, type, value, context);
}

export function variableOperand(
  variable: Variable,
  context: ValueContext,
): Required<Omit<Operand, 'isStable'>> {
  const { type, cells: shared, index } = variable;
  const name = variable.name.toLowerCase();
  const put = storeFor(type, context);
  return {
    type,
    run: shared ? () => shared[index] ?? null : (cells) => cells[index] ?? null,
    place: (cells) => ({ cells: shared ?? cells, index, type, name }),
    write: shared ? (_, value) => put(shared, index, value) : (cells, value) => put(cells, index, value),
  };
}

function placed(place: Evaluate<Reference>, type: Type | undefined, context: ValueContext): Operand {
  const write = (cells: Value[], value: Value): void => {
    const target = place(cells);
    store(target.cells, target.index, target.type, value, context);
  };
  return { type, place, write, run: (cells) => read(place(cells)) };
}

/** The record that an operand of no known type turns out to be. */
function recordOf({ run, type }: Operand, cells: Value[]): RecordValue {
  const value = run(cells);
  if (value instanceof RecordValue) return value;
  throw new FatalError(
    `The members of this record are not known. ${type?.kind === 'unknown' ? type.reason : ''}`.trim(),
  );
}

function findMember(builder: Builder, type: RecordType, name: string, at: number): number {
  const index = memberIndex(type, name);
  const hint = (): string =>
    builder.module.hints.didYouMean(name, () => type.members.map((member) => member.name));
  if (index < 0) builder.mistake(at, -4335, `The record has no member ${name}.${hint()}`);
  return index;
}

export function memberOperand(builder: Builder, object: Operand, name: string, at: number): Operand {
  const { type: owner, run } = object;
  if (owner?.kind === 'object') return builder.unsupported(at, `The field ${name} of ${owner.name}`);
  if (owner && owner.kind !== 'record' && owner.kind !== 'unknown') {
    return builder.mistake(at, -4335, `A ${typeName(owner)} has no member ${name}.`);
  }
  if (owner?.kind !== 'record') {
    const place: Evaluate<Reference> = (cells) => {
      const record = recordOf(object, cells);
      const member = memberAt(record, memberIndex(record.type, name));
      if (!member) throw new FatalError(`The record has no member ${name}.`);
      return member;
    };
    return placed(place, owner, builder.context);
  }
  const index = findMember(builder, owner, name, at);
  const type = owner.members[index]?.type;
  if (!type) return failing(new FatalError(`The record has no member ${name}.`));
  const put = storeFor(type, builder.context);
  return {
    type,
    run: (cells) => (run(cells) as RecordValue).cells[index] ?? null,
    place: (cells) => ({ cells: (run(cells) as RecordValue).cells, index, type, name }),
    write: (cells, value) => put((run(cells) as RecordValue).cells, index, value),
  };
}

/** The members that `record.*` or a THRU range stands for. */
export function memberRange(
  builder: Builder,
  object: Operand,
  range: ExpressionOf<'members'>,
): Evaluate<Reference[]> {
  const { type, place } = object;
  if (type?.kind !== 'record') {
    const isOpen = !type || type.kind === 'unknown';
    return (cells) => (place && !isOpen ? leavesOf(place(cells)) : membersOf(recordOf(object, cells)));
  }
  const from = range.first ? findMember(builder, type, range.first, range.at) : 0;
  const to = range.last ? findMember(builder, type, range.last, range.at) + 1 : undefined;
  return (cells) => membersOf(recordOf(object, cells)).slice(from, to);
}

export function indexOperand(
  builder: Builder,
  object: Operand,
  subscripts: readonly Operand[],
  at: number,
): Operand {
  const [first, ...rest] = subscripts;
  const { context } = builder;
  const { type: owner, run } = object;
  if (!first) return object;
  const key = first.run;
  if (owner?.kind === 'array') {
    const type = owner.element;
    const put = storeFor(type, context);
    const position = (cells: Value[]): number | null => toInteger(key(cells), context);
    const element: Operand = {
      type,
      run(cells) {
        const array = run(cells) as ArrayValue;
        return array.cells[cellAt(array, position(cells))] ?? null;
      },
      place(cells) {
        const array = run(cells) as ArrayValue;
        return {
          cells: array.cells,
          index: cellAt(array, position(cells)),
          type,
          name: object.place?.(cells).name,
        };
      },
      write(cells, value) {
        const array = run(cells) as ArrayValue;
        put(array.cells, cellAt(array, position(cells)), value);
      },
    };
    return indexOperand(builder, element, rest, at);
  }
  if (owner?.kind === 'record') return builder.mistake(at, -4402, 'A record takes no subscript.');
  if (owner && owner.kind !== 'dictionary' && owner.kind !== 'unknown')
    return substring(object, first, rest[0], context);
  const place: Evaluate<Reference> = (cells) => {
    const value = run(cells);
    if (value instanceof ArrayValue) {
      return {
        cells: value.cells,
        index: cellAt(value, toInteger(key(cells), context)),
        type: value.type.element,
      };
    }
    const dictionary = value as DictionaryValue;
    return {
      cells: entryAt(dictionary, toText(key(cells), context) ?? ''),
      index: 0,
      type: dictionary.type.element,
    };
  };
  if (owner?.kind === 'dictionary')
    return indexOperand(builder, placed(place, owner.element, context), rest, at);
  const [element, text] = [placed(place, owner, context), substring(object, first, rest[0], context)];
  const choose = (cells: Value[]): Operand => {
    const value = run(cells);
    return value instanceof ArrayValue || value instanceof DictionaryValue ? element : text;
  };
  return {
    type: owner,
    run: (cells) => choose(cells).run(cells),
    write: (cells, value) => choose(cells).write?.(cells, value),
    place: (cells) => (choose(cells).place ?? place)(cells),
  };
}

function substring(object: Operand, first: Operand, last: Operand = first, context: ValueContext): Operand {
  const { type, run, write } = object;
  const limit = type?.kind === 'char' || type?.kind === 'varchar' ? type.length : maximumSize;
  const bounds = (cells: Value[]): [number, number] => {
    const [from, to] = [toInteger(first.run(cells), context) ?? 0, toInteger(last.run(cells), context) ?? 0];
    if (from < 1 || to < from || to > limit) throw new RuntimeError(-1332, `They are [${from},${to}].`);
    return [from - 1, to];
  };
  const part: Evaluate = (cells) => {
    const [from, to] = bounds(cells);
    // A CHAR has blanks to its end, while past the end of another text there is nothing.
    return toText(run(cells), context)?.slice(from, to) || null;
  };
  const replace = (cells: Value[], value: Value): void => {
    const [from, to] = bounds(cells);
    const whole = (toText(run(cells), context) ?? '').padEnd(to);
    const piece = (toText(value, context) ?? '').padEnd(to - from).slice(0, to - from);
    write?.(cells, whole.slice(0, from) + piece + whole.slice(to));
  };
  // Whoever wants a reference gets a cell that reads and writes through to the text.
  const place: Evaluate<Reference> = (cells) => {
    const accessors = { get: () => part(cells), set: (value: Value) => replace(cells, value) };
    return {
      cells: Object.defineProperty<Value[]>([], 0, accessors),
      index: 0,
      type: types.string,
      name: object.place?.(cells).name,
    };
  };
  return { type: types.string, run: part, write: replace, place };
}
