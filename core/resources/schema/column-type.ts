export interface ColumnType {
  /** As SQL writes it, such as `DECIMAL(9,2)`. A serial column has its integer type. */
  readonly sqlType: string;
  readonly notNull: boolean;
  readonly isSerial: boolean;
}

const plainTypes: Readonly<Record<number, string>> = {
  1: 'SMALLINT',
  2: 'INTEGER',
  3: 'FLOAT',
  4: 'SMALLFLOAT',
  6: 'INTEGER',
  7: 'DATE',
  11: 'BYTE',
  12: 'TEXT',
  17: 'BIGINT',
  18: 'BIGINT',
  45: 'BOOLEAN',
  52: 'BIGINT',
  53: 'BIGINT',
};
/** Added to the type number of a NOT NULL column. */
export const notNullFlag = 256;
const serialCodes = new Set([6, 18, 53]);
const timeUnits = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND'];

/** Decodes the type and length numbers of a `.sch` line. Nothing for a type that BDL has no variable for. */
export function decodeColumnType(code: number, length: number): ColumnType | undefined {
  const typeCode = code % notNullFlag;
  const sqlType = typeText(typeCode, length);
  if (!sqlType) return undefined;
  return { sqlType, notNull: (code & notNullFlag) !== 0, isSerial: serialCodes.has(typeCode) };
}

/** Where a type has two sizes, `length` holds one in each of its bytes. */
function typeText(code: number, length: number): string | undefined {
  const high = (length >> 8) & 255;
  const low = length & 255;
  switch (code) {
    case 0:
    case 15:
      return `CHAR(${length})`;
    case 13:
      return `VARCHAR(${low})`;
    case 16:
    case 40:
    case 43:
    case 201:
    case 202:
      return `VARCHAR(${length})`;
    case 5:
    case 8:
      return `${code === 5 ? 'DECIMAL' : 'MONEY'}(${low === 255 ? high : `${high},${low}`})`;
    case 10:
      return `DATETIME ${unitName(low >> 4)} TO ${lastUnit(low & 15)}`;
    case 14:
      return intervalText(high, low >> 4, low & 15);
    default:
      return plainTypes[code];
  }
}

/** YEAR to SECOND are the even numbers from 0 to 10, and 11 to 15 are one to five digits of FRACTION. */
function unitName(unit: number): string {
  return timeUnits[unit >> 1] ?? 'FRACTION';
}

function lastUnit(unit: number): string {
  return unit > 10 ? `FRACTION(${unit - 10})` : unitName(unit);
}

function intervalText(digits: number, first: number, last: number): string {
  const leadingDigits = digits - (last - first);
  const isUsual = first > 10 || leadingDigits === (first === 0 ? 4 : 2);
  return `INTERVAL ${unitName(first)}${isUsual ? '' : `(${leadingDigits})`} TO ${lastUnit(last)}`;
}
