import type { IncludeEntry } from '../../form/tree/include-list';
import type { Schema } from '../../resources/schema/parse-schema';
import type { ValueContext } from '../../values/context';
import { convert } from '../../values/convert';
import { daysOf } from '../../values/date';
import { dateTimeAt, ticksPerSecond } from '../../values/datetime';
import { intervalOfUnits } from '../../values/interval';
import { toDouble } from '../../values/number';
import { isCharacter, parseSqlType, type Type, types } from '../../values/types';
import { DateValue, FloatValue, type Value } from '../../values/value';
import { includeOf } from './column-rules';

export interface SampleColumn {
  readonly name: string;
  readonly type: Type;
  readonly notNull?: boolean;
  readonly isSerial?: boolean;
  readonly include?: readonly IncludeEntry[];
}

/** The columns of a table that is made up when it is first used. */
export type SampleTables = (table: string) => readonly SampleColumn[] | undefined;

export const sampleRowCount = 25;

export function schemaTables(schema: Schema | undefined): SampleTables {
  return (name) => {
    const table = schema?.tables.get(name);
    return (
      table &&
      [...table.values()].map((column) => ({
        ...column,
        type: parseSqlType(column.sqlType) ?? types.string,
        include: includeOf(column),
      }))
    );
  };
}

/** A schema's columns, keeping to the values that a form offers for them. The first is the key, which must vary. */
export function withFormValues(
  columns: readonly SampleColumn[] | undefined,
  fields: readonly SampleColumn[] | undefined,
): readonly SampleColumn[] | undefined {
  const offered = new Map(fields?.map(({ name, include }) => [name, include]));
  return (
    columns?.map((column, at) =>
      at === 0 ? column : { ...column, include: offered.get(column.name) ?? column.include },
    ) ?? fields
  );
}

const list = (text: string): string[] => text.split(',');
const givenNames = list('Alice,Bruno,Carmen,David,Elena,Farid,Greta,Hugo,Ines,Jonas,Keiko,Liam,Maria');
const surnames = list(
  "Adler,Baker,Costa,Dubois,Evans,Fischer,Garcia,Hansen,Ito,Jensen,Khan,Lopez,Moreau,Novak,O'Brien,Patel,Rossi",
);
const cities = list(
  'Amsterdam,Barcelona,Bergen,Berlin,Boston,Dublin,Geneva,Lisbon,London,Lyon,Madrid,Milan,Oslo,Paris,Prague,Vienna',
);
const countries = list(
  'Austria,Belgium,Canada,Denmark,France,Germany,Ireland,Italy,Japan,Norway,Portugal,Spain',
);
const things = list(
  'Anchor bolt,Brass hinge,Cable reel,Desk lamp,Filter set,Glass panel,Hand pump,Oak shelf,Paint roller,Steel frame,Tool chest',
);
const notes = list(
  'Call before delivery,Checked on arrival,Fragile,Paid in advance,Repeat order,Standard terms,Urgent',
);
const trees = list(
  'Oak,Birch,Cedar,Elm,Maple,Pine,Aspen,Willow,Hazel,Larch,Olive,Rowan,Beech,Fir,Alder,Teak,Palm,Yew,Spruce,Ash,Linden,Poplar,Holly,Acacia,Walnut',
);

const hashOf = (name: string): number =>
  [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 9973, 7);
const pick = (items: readonly string[], row: number): string => items[row % items.length] ?? '';

/** By what the name of a column suggests. The first that fits wins. */
const texts: [RegExp, (row: number) => string][] = [
  [
    /mail/,
    (row) => `${pick(givenNames, row)}.${pick(surnames, row)}@example.com`.toLowerCase().replace("'", ''),
  ],
  [/price|cost|amount|amt|total|balance|salary/, (row) => (12.5 + ((row * 173) % 400) / 4).toFixed(2)],
  [/qty|quant|count$|width|height|size/, (row) => String(1 + ((row * 7) % 24))],
  [/phone|(^|_)tel|fax|mobile/, (row) => `555-01${10 + row}`],
  [/url|web/, (row) => `www.example.com/${row + 1}`],
  [/zip|post|(^|_)pin/, (row) => String(10_115 + row * 731)],
  [/city|town/, (row) => pick(cities, row)],
  [/country|nation|state/, (row) => pick(countries, row)],
  [/addr|street/, (row) => `${3 + row * 7} ${pick(surnames, row + 5)} Street`],
  [/first|fname|given/, (row) => pick(givenNames, row)],
  [/last|lname|surname/, (row) => pick(surnames, row)],
  [
    /compan|firm|store|supplier/,
    (row) => `${pick(surnames, row)} ${pick(list('Ltd,& Sons,Trading,Group'), row)}`,
  ],
  [/(^|_)(no|key)$|id$|code|num|ref|index/, (row) => String(row + 1)],
  [/desc|item|product|part|title|label/, (row) => pick(things, row)],
  [/name|contact|user|owner|cust/, (row) => `${pick(givenNames, row)} ${pick(surnames, row)}`],
  [/comment|note|remark|text|info/, (row) => pick(notes, row)],
];

function includedValue({ include = [], type }: SampleColumn, row: number, context: ValueContext): Value {
  const entries = include.filter(({ from }) => from !== null);
  const { from = null, to = null } = entries[row % entries.length] ?? {};
  const [low = null, high = null] = [from, to].map((bound) =>
    isCharacter(type) ? null : toDouble(convert(bound, type, context), context),
  );
  if (low === null || high === null || high - low < 1) return row % 2 === 1 && to !== null ? to : from;
  const within = Math.ceil(low) + (row % (Math.floor(high) - Math.ceil(low) + 1));
  return type.kind === 'date' ? new DateValue(within) : within;
}

function madeUp({ name, type, isSerial }: SampleColumn, row: number, isFirst: boolean): Value {
  // The same name gives the same values in every table, so that joins find rows.
  const spread = (hashOf(name) + row * row * 37 + row * 101) % 997;
  const isKey = isSerial || isFirst || /(^|_)(id|no|key)$|code|num|id$/.test(name);
  const day = daysOf(2024, 1, 8) + row * 13 + (spread % 9);
  switch (type.kind) {
    case 'boolean':
      return spread % 2;
    case 'integer':
      return isKey ? row + 1 : /year/.test(name) ? 2000 + row : 1 + (spread % 60);
    case 'decimal':
    case 'float': {
      const room = type.kind === 'decimal' ? 10 ** (type.precision - (type.scale ?? 0)) : Infinity;
      return new FloatValue((isKey ? row + 1 : spread + (spread % 4) / 4) % (room - 0.5));
    }
    case 'date':
      return new DateValue(day);
    case 'datetime':
      return dateTimeAt(day, (8 * 60 + (spread % 40) * 15) * 60 * ticksPerSecond);
    case 'interval':
      return intervalOfUnits(1 + (spread % 9), type.first);
    case 'byte':
      return null;
    default:
      if ('length' in type && type.length === 1)
        return isFirst ? String.fromCharCode(65 + row) : pick(['Y', 'N'], spread);
      if ('length' in type && type.length <= 3) return String(row + 1);
      return texts.find(([pattern]) => pattern.test(name))?.[1](row) ?? neutralText(name, row);
  }
}

/** For a column whose name suggests nothing. Each starts elsewhere in the list, and no row repeats another. */
function neutralText(name: string, row: number): string {
  return pick(trees, hashOf(name) + row);
}

/** The same rows every time, which obey the types and INCLUDE. `row` counts from 0. */
export function sampleRow(columns: readonly SampleColumn[], row: number, context: ValueContext): Value[] {
  return columns.map((column, index) => {
    const value = column.include ? includedValue(column, row, context) : madeUp(column, row, index === 0);
    return context.attempt(() => convert(value, column.type, context)).result;
  });
}
