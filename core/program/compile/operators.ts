import {
  add,
  divide,
  modulo,
  multiply,
  negate,
  type Operation,
  power,
  subtract,
} from '../../values/arithmetic';
import { compare, truthOf } from '../../values/compare';
import type { ValueContext } from '../../values/context';
import { maximumPrecision, toInteger, withoutNegativeZero } from '../../values/number';
import { matches, parseLike, parseMatches } from '../../values/pattern';
import { clipped, toText } from '../../values/text';
import { type Type, types } from '../../values/types';
import { formatUsing } from '../../values/using';
import { isNull, type Value } from '../../values/value';
import type { Evaluate } from '../machine/code';
import type { Operand } from './builder';

type Operator = (
  context: ValueContext,
  first: Evaluate,
  second: Evaluate,
  all: readonly Evaluate[],
) => Evaluate;

const fromTruth = (truth: boolean | null): Value => (truth === null ? null : truth ? 1 : 0);

function general(operation: Operation): Operator {
  return (context, left, right) => (cells) => operation(left(cells), right(cells), context);
}

/** Each operator has a closure of its own, so that the engine can specialise its path for integers. */
const arithmetic: Record<string, Operator> = {
  '+': (context, left, right) => (cells) => {
    const a = left(cells);
    const b = right(cells);
    return typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a + b)
      ? a + b
      : add(a, b, context);
  },
  '-': (context, left, right) => (cells) => {
    const a = left(cells);
    const b = right(cells);
    return typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a - b)
      ? a - b
      : subtract(a, b, context);
  },
  '*': (context, left, right) => (cells) => {
    const a = left(cells);
    const b = right(cells);
    return typeof a === 'number' && typeof b === 'number' && Number.isSafeInteger(a * b)
      ? withoutNegativeZero(a * b)
      : multiply(a, b, context);
  },
  mod: (context, left, right) => (cells) => {
    const a = left(cells);
    const b = right(cells);
    return typeof a === 'number' && typeof b === 'number' && b !== 0
      ? withoutNegativeZero(a % b)
      : modulo(a, b, context);
  },
  '/': general(divide),
  '**': general(power),
  negate: (context, operand) => (cells) => negate(operand(cells), context),
};

/** Takes its results for a left side that is below, equal to and above the right. */
function comparison(below: number, equal: number, above: number): Operator {
  return (context, left, right) => (cells) => {
    const difference = compare(left(cells), right(cells), context);
    return difference === null ? null : difference < 0 ? below : difference > 0 ? above : equal;
  };
}

function pattern(parse: typeof parseLike): Operator {
  return (context, left, right, [, , escape]) =>
    (cells) => {
      const [text, mask] = [toText(left(cells), context), toText(right(cells), context)];
      if (text === null || mask === null) return null;
      const parts = parse(clipped(mask), (escape && toText(escape(cells), context)) ?? undefined);
      return fromTruth(matches(clipped(text), parts));
    };
}

/** AND is decided by a false operand, OR by a true one. Both operands are always evaluated. */
function connective(decisive: boolean): Operator {
  return (_, left, right) => (cells) => {
    const [a, b] = [truthOf(left(cells)), truthOf(right(cells))];
    return fromTruth(
      a === decisive || b === decisive ? decisive : a === null || b === null ? null : !decisive,
    );
  };
}

const logical: Record<string, Operator> = {
  '=': comparison(0, 1, 0),
  '!=': comparison(1, 0, 1),
  '<': comparison(1, 0, 0),
  '<=': comparison(1, 1, 0),
  '>': comparison(0, 0, 1),
  '>=': comparison(0, 1, 1),
  and: connective(false),
  or: connective(true),
  not: (_, operand) => (cells) => {
    const truth = truthOf(operand(cells));
    return fromTruth(truth === null ? null : !truth);
  },
  'is null': (_, operand) => (cells) => fromTruth(isNull(operand(cells))),
  'is not null': (_, operand) => (cells) => fromTruth(!isNull(operand(cells))),
  like: pattern(parseLike),
  matches: pattern(parseMatches),
  in:
    (context, subject, _, [, ...items]) =>
    (cells) => {
      const value = subject(cells);
      return value === null
        ? null
        : fromTruth(items.some((item) => compare(value, item(cells), context) === 0));
    },
  between:
    (context, subject, _, [, ...bounds]) =>
    (cells) => {
      const value = subject(cells);
      const [low = null, high = null] = bounds.map((bound) => compare(value, bound(cells), context));
      return low === null || high === null ? null : fromTruth(low >= 0 && high <= 0);
    },
};

/** An operator that makes a text of a count or a code, which is kept within the code points. */
function ofCount(make: (count: number) => string): Operator {
  return (context, operand) => (cells) => {
    const count = toInteger(operand(cells), context);
    return count === null ? null : make(Math.min(Math.max(count, 0), 0x10ffff));
  };
}

const textual: Record<string, Operator> = {
  '||': (context, left, right) => (cells) => {
    const a = toText(left(cells), context);
    const b = toText(right(cells), context);
    return a === null || b === null ? null : a + b;
  },
  clipped: (context, operand) => (cells) => {
    const text = toText(operand(cells), context);
    return text && clipped(text);
  },
  using: (context, operand, mask) => (cells) =>
    formatUsing(operand(cells), toText(mask(cells), context) ?? '', context),
  spaces: ofCount((count) => ' '.repeat(count)),
  column: ofCount((count) => ' '.repeat(Math.max(count - 1, 0))),
  ascii: ofCount((code) => String.fromCodePoint(code)),
};

/** Only the width that a comma list gives the result depends on this. */
function arithmeticType(operator: string, operands: readonly Operand[]): Type | undefined {
  const kinds = operands.map(({ type }) => type?.kind);
  const dates = kinds.filter((kind) => kind === 'date').length;
  if (operator === 'negate') return operands[0]?.type;
  if (kinds.some((kind) => !kind || !/^(integer|boolean|float|decimal|date)$/.test(kind))) return undefined;
  if (dates > 0) return dates === 1 ? types.date : types.integer;
  if (kinds.includes('float')) return types.float;
  const isDecimal = operator === '/' || (operator !== 'mod' && kinds.includes('decimal'));
  if (isDecimal) return { kind: 'decimal', precision: maximumPrecision, scale: 0 };
  return operands.some(({ type }) => type === types.bigint) ? types.bigint : types.integer;
}

export function applyOperator(
  operator: string,
  operands: readonly Operand[],
  context: ValueContext,
): Operand {
  const runs = operands.map(({ run }) => run);
  const [first = () => null, second = first] = runs;
  const make = arithmetic[operator] ?? logical[operator] ?? textual[operator];
  if (!make) throw new Error(`The operator ${operator} has no implementation.`);
  const type =
    operator in logical
      ? types.boolean
      : operator in textual
        ? types.string
        : arithmeticType(operator, operands);
  return { run: make(context, first, second, runs), type };
}
