/**
 * SQLite keeps dates and times as text, so its own + and - would take them for their year. Sums and differences
 * with one become calls that are told the type of each side.
 */
import { fullDateTime } from '../../../values/datetime';
import { intervalOfUnits } from '../../../values/interval';
import { typeBetween } from '../../../values/time-arithmetic';
import {
  isTemporal,
  type TimeType,
  type Type,
  typeName,
  types,
  Unit,
  unitNames,
} from '../../../values/types';
import type { Draft } from './draft';
import { isWord, quoteSql, type SqlToken, token } from './tokens';

interface Operand {
  readonly tokens: readonly SqlToken[];
  /** Only of a date or a time. */
  readonly type?: Type;
  /** The `UNITS DAY` after a count, which a sum says by the type instead. */
  readonly units?: readonly SqlToken[];
}

const keywords =
  /^(select|distinct|all|from|where|and|or|not|on|by|set|when|then|else|end|in|is|as|between|like|glob|match|having|values|exists)$/;
const givingDates = /^(mdy|date_of)$/;
const givingTheirArgument = /^(min|max|ifnull|coalesce)$/;

export function rewriteTimeArithmetic(draft: Draft, parameters: readonly (Type | undefined)[]): void {
  if (draft.verb === 'create' || !draft.tokens.some(({ key }) => key === '+' || key === '-')) return;
  draft.tokens = new Reader(draft, [...parameters]).readUpTo('').flatMap(written);
}

function written({ tokens, units = [] }: Operand): readonly SqlToken[] {
  return [...tokens, ...units];
}

/** Finds just enough of the structure of a statement to know what each + and - has on its sides. */
class Reader {
  private at = 0;

  constructor(
    private readonly draft: Draft,
    private readonly parameters: (Type | undefined)[],
  ) {}

  /** Each expression, and each token between them. */
  readUpTo(closer: string): Operand[] {
    const items: Operand[] = [];
    while (this.at < this.draft.tokens.length && this.spelling() !== closer)
      items.push(this.startsOperand() ? this.readSum() : { tokens: this.take() });
    return items;
  }

  /** A quoted name is spelled like no keyword. */
  private spelling(distance = 0): string {
    return this.draft.tokens[this.at + distance]?.text.toLowerCase() ?? '';
  }

  private key(distance = 0): string {
    return this.draft.key(this.at + distance);
  }

  private take(count = 1): SqlToken[] {
    this.at += count;
    return this.draft.tokens.slice(this.at - count, this.at);
  }

  private startsOperand(distance = 0): boolean {
    const key = this.key(distance);
    if (key === '+' || key === '-') return this.startsOperand(distance + 1);
    return isWord(key) ? !keywords.test(this.spelling(distance)) : /^(['?(]$|\.?\d)/.test(key);
  }

  private readSum(): Operand {
    let left = this.readProduct();
    while (/^[+-]$/.test(this.key()) && this.startsOperand(1)) {
      const operator = this.take();
      const right = this.readProduct();
      left =
        left.type || right.type
          ? timeCall(left, operator[0]?.key === '+', right)
          : { tokens: [...left.tokens, ...operator, ...right.tokens] };
    }
    return left;
  }

  private readProduct(): Operand {
    let left = this.readFactor();
    while (/^([*/%]|\|\|)$/.test(this.key()) && this.startsOperand(1))
      left = { tokens: [...written(left), ...this.take(), ...written(this.readFactor())] };
    return left;
  }

  private readFactor(): Operand {
    if (/^[+-]$/.test(this.key())) {
      const sign = this.take();
      const { tokens, type, units } = this.readFactor();
      return { tokens: [...sign, ...tokens], type: units && type, units };
    }
    const operand = this.readPrimary();
    const unit = unitNames.findIndex((name) => name.toLowerCase() === this.key(1));
    if (this.key() !== 'units' || unit < 0) return operand;
    return { tokens: operand.tokens, type: intervalOfUnits(0, unit).type, units: this.take(2) };
  }

  private readPrimary(): Operand {
    if (this.key() === '(') return this.readEnclosed(')');
    if (this.spelling() === 'case') return { tokens: this.readEnclosed('end').tokens };
    if (this.key() === '?') return { tokens: this.take(), type: this.parameters.shift() };
    const tokens = this.take();
    while (this.key() === '.' && isWord(this.key(1))) tokens.push(...this.take(2));
    const { key = '', type = this.draft.catalog.typeOf(key) } = tokens.at(-1) ?? {};
    if (!isWord(key) || this.key() !== '(')
      return { tokens, type: type && isTemporal(type) ? type : undefined };
    const list = this.readEnclosed(')');
    return { tokens: [...tokens, ...list.tokens], type: typeOfCall(key, list) };
  }

  /** It has the type of its first expression, also as a subquery. */
  private readEnclosed(closer: string): Operand {
    const opening = this.take();
    const items = this.readUpTo(closer);
    const first = items.find(({ tokens }) => !/^(select|distinct)$/.test(tokens[0]?.key ?? ''));
    const isAlone = items.length === 1 && first;
    return {
      tokens: [...opening, ...(isAlone ? first.tokens : items.flatMap(written)), ...this.take()],
      type: first?.type,
      units: isAlone ? first.units : undefined,
    };
  }
}

function typeOfCall(name: string, list: Operand): Type | undefined {
  if (givingDates.test(name)) return types.date;
  // The last argument of EXTEND, before the parenthesis, is its qualifier.
  if (name === 'extend') return list.tokens.at(-2)?.type;
  return givingTheirArgument.test(name) ? list.type : undefined;
}

function timeCall(left: Operand, isSum: boolean, right: Operand): Operand {
  const side = ({ tokens, type }: Operand): SqlToken[] => [
    ...tokens,
    token(','),
    token(quoteSql(type ? typeName(type) : '')),
  ];
  const tokens = call(isSum ? 'add_time' : 'subtract_time', [...side(left), token(','), ...side(right)]);
  const type = typeOfResult(left.type, isSum, right.type);
  return { tokens: type?.kind === 'date' ? call('date_of', tokens) : tokens, type };
}

function call(name: string, list: readonly SqlToken[]): SqlToken[] {
  return [token(name), token('('), ...list, token(')')];
}

function typeOfResult(left: Type | undefined, isSum: boolean, right: Type | undefined): Type | undefined {
  const [end, start] = [left, right].map(asDateTime);
  if (!isSum && !left && right?.kind === 'date') return undefined;
  if (isSum || !end || !start) return start && !end ? right : (left ?? right);
  return left?.kind === 'date' && right?.kind === 'date' ? undefined : typeBetween(end, start);
}

function asDateTime(type: Type | undefined): TimeType | undefined {
  if (type?.kind === 'date') return { ...fullDateTime, last: Unit.day };
  return type?.kind === 'datetime' ? type : undefined;
}
