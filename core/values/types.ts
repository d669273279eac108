import { firstPlaces } from '../text/first-places';
import { remembered } from '../text/remembered';

/** A field of a DATETIME or INTERVAL: 0 is YEAR, 5 is SECOND, and 6 to 10 are FRACTION(1) to FRACTION(5). */
export type TimeUnit = number;
export const unitNames = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND', 'FRACTION'] as const;
export const Unit = { year: 0, month: 1, day: 2, hour: 3, minute: 4, second: 5, fraction: 6 } as const;

/** FRACTION(digits), as the last field of a qualifier. */
export function fractionUnit(digits = 3): TimeUnit {
  return Unit.second + Math.min(digits, 5);
}

export interface IntegerType {
  readonly kind: 'integer';
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly width: number;
  readonly overflow: number;
}

export interface DecimalType {
  readonly kind: 'decimal';
  readonly precision: number;
  /** Absent for a floating decimal. */
  readonly scale?: number;
  readonly isMoney?: boolean;
}

export interface TimeType {
  readonly kind: 'datetime' | 'interval';
  readonly first: TimeUnit;
  readonly last: TimeUnit;
  /** The digits of an interval's first field. */
  readonly digits?: number;
}

export interface Member {
  readonly name: string;
  readonly type: Type;
  readonly attributes?: Readonly<Record<string, string>>;
}

export interface RecordType {
  readonly kind: 'record';
  readonly members: readonly Member[];
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
  /** Absent for a dynamic array. */
  readonly size?: number;
}

export interface DictionaryType {
  readonly kind: 'dictionary';
  readonly element: Type;
}

export type Type =
  | IntegerType
  | DecimalType
  | TimeType
  | RecordType
  | ArrayType
  | DictionaryType
  | { readonly kind: 'float'; readonly digits: number }
  | { readonly kind: 'char' | 'varchar'; readonly length: number }
  | { readonly kind: 'boolean' | 'string' | 'date' | 'text' | 'byte' }
  /** A class, a function reference or an interface: the variable holds a reference. */
  | { readonly kind: 'object'; readonly name: string }
  /** Declared with something that was not found. It holds whatever is assigned to it. */
  | { readonly kind: 'unknown'; readonly reason: string };

function integer(name: string, max: number, width: number, overflow: number, min = -max): IntegerType {
  return { kind: 'integer', name, min, max, width, overflow };
}

export const types = {
  tinyint: integer('TINYINT', 127, 4, -8097, -128),
  smallint: integer('SMALLINT', 32767, 6, -1214),
  integer: integer('INTEGER', 2147483647, 11, -1215),
  bigint: integer('BIGINT', Number.MAX_SAFE_INTEGER, 20, -1284),
  float: { kind: 'float', digits: 16 },
  smallfloat: { kind: 'float', digits: 7 },
  boolean: { kind: 'boolean' },
  string: { kind: 'string' },
  date: { kind: 'date' },
  text: { kind: 'text' },
  byte: { kind: 'byte' },
} as const satisfies Record<string, Type>;

/** Of a text or a static array. */
export const maximumSize = 2 ** 24;

/** Of a value that only the run can tell. */
export const anyType: Type = { kind: 'unknown', reason: '' };

const synonyms: Record<string, Type> = {
  ...types,
  int: types.integer,
  serial: types.integer,
  int8: types.bigint,
  serial8: types.bigint,
  bigserial: types.bigint,
  double: types.float,
  real: types.smallfloat,
};

/** The type called `name` (in lower case) with the numbers in its parentheses, other than the time types. */
export function namedType(name: string, [size, scale]: readonly number[] = []): Type | undefined {
  if (/^(n?char|character)$/.test(name)) return { kind: 'char', length: size ?? 1 };
  if (/^[nl]?varchar2?$/.test(name)) return { kind: 'varchar', length: size ?? 1 };
  if (/^(dec|decimal|numeric)$/.test(name)) return { kind: 'decimal', precision: size ?? 16, scale };
  if (name === 'money') return { kind: 'decimal', precision: size ?? 16, scale: scale ?? 2, isMoney: true };
  return Object.hasOwn(synonyms, name) ? synonyms[name] : undefined;
}

/** Reads a type as a schema or a form spells it. Text without a size has no limit there. */
export function parseSqlType(text: string): Type | undefined {
  const time = /^(datetime|interval)\s+(\w+)\s*(?:\((\d+)\))?\s+to\s+(\w+)\s*(?:\((\d)\))?/i.exec(text);
  if (time) {
    const [, kind = '', first = '', digits, last = '', fraction = '3'] = time;
    const [from, to] = [first, last].map((name) =>
      unitNames.findIndex((unit) => unit === name.toUpperCase()),
    );
    if (from === undefined || to === undefined || from < 0 || to < 0) return undefined;
    return {
      kind: kind.toLowerCase() === 'datetime' ? 'datetime' : 'interval',
      first: from,
      last: to === Unit.fraction ? fractionUnit(Number(fraction)) : to,
      digits: digits === undefined ? undefined : Number(digits),
    };
  }
  const [, name = '', sizes] = /^\s*(\w+)\s*(?:\(([\d\s,]+)\))?/.exec(text.toLowerCase()) ?? [];
  const type = namedType(name, sizes?.split(',').map(Number));
  return type && isCharacter(type) && !sizes ? types.string : type;
}

export function typeName(type: Type): string {
  switch (type.kind) {
    case 'integer':
    case 'object':
      return type.name;
    case 'float':
      return type === types.smallfloat ? 'SMALLFLOAT' : 'FLOAT';
    case 'char':
    case 'varchar':
      return `${type.kind.toUpperCase()}(${type.length})`;
    case 'decimal': {
      const scale = type.scale === undefined ? '' : `,${type.scale}`;
      return `${type.isMoney ? 'MONEY' : 'DECIMAL'}(${type.precision}${scale})`;
    }
    case 'datetime':
    case 'interval': {
      const digits = type.digits === undefined ? '' : `(${type.digits})`;
      const last = type.last > Unit.second ? `FRACTION(${type.last - Unit.second})` : unitNames[type.last];
      return `${type.kind.toUpperCase()} ${unitNames[type.first]}${digits} TO ${last}`;
    }
    case 'array':
      return `${type.size === undefined ? 'DYNAMIC ARRAY' : `ARRAY[${type.size}]`} OF ${typeName(type.element)}`;
    case 'dictionary':
      return `DICTIONARY OF ${typeName(type.element)}`;
    default:
      return type.kind.toUpperCase();
  }
}

export function isCharacter({ kind }: Type): boolean {
  return kind === 'char' || kind === 'varchar' || kind === 'string' || kind === 'text' || kind === 'unknown';
}

export function isNumeric({ kind }: Type): boolean {
  return kind === 'integer' || kind === 'decimal' || kind === 'float';
}

export function isTemporal({ kind }: Type): boolean {
  return kind === 'date' || kind === 'datetime' || kind === 'interval';
}

const memberPlaces = remembered(({ members }: RecordType) =>
  firstPlaces(members.map(({ name }) => name.toLowerCase())),
);

/** Names ignore case; `name` is in lower case. */
export function memberIndex(type: RecordType, name: string): number {
  return memberPlaces(type).get(name) ?? -1;
}
