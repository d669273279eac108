import { type ItemKind, itemTypes } from '../form/catalog/item-types';
import type { SchemaColumn } from '../resources/schema/parse-schema';

/** How a column is best shown. */
export interface ColumnField {
  readonly kind: ItemKind;
  readonly caption: string;
  readonly width: number;
  readonly height: number;
  /** It can hold more than its tag is wide. */
  readonly scrolls: boolean;
}

const widest = 40;
const longestLine = 100;

function widgetFor(sqlType: string): [kind: ItemKind, width: number, height?: number] {
  const [size = 0, scale] = sqlType.match(/\d+/g)?.map(Number) ?? [];
  const usual = (kind: ItemKind): [ItemKind, number, number] => [kind, ...itemTypes[kind].size];
  if (sqlType === 'DATE') return usual('DATEEDIT');
  if (sqlType === 'BOOLEAN') return ['CHECKBOX', 4];
  if (sqlType === 'BYTE') return usual('IMAGE');
  if (/^DATETIME HOUR TO (MINUTE|SECOND)/.test(sqlType)) return usual('TIMEEDIT');
  if (/^DATETIME YEAR TO (MINUTE|SECOND|FRACTION)/.test(sqlType)) return usual('DATETIMEEDIT');
  if (sqlType === 'TEXT' || (sqlType.includes('CHAR') && size > longestLine)) return ['TEXTEDIT', widest, 3];
  if (sqlType.includes('CHAR')) return ['EDIT', size];
  // A sign, a point and a currency symbol each take a cell.
  if (/^(DECIMAL|MONEY)/.test(sqlType))
    return ['EDIT', size + (scale === 0 ? 1 : 2) + Number(sqlType.startsWith('M'))];
  return ['EDIT', { SMALLINT: 6, INTEGER: 11, BIGINT: 20 }[sqlType] ?? 16];
}

export function captionFor(name: string): string {
  const words = name.replace(/_+/g, ' ').trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function fieldFor({ name, sqlType }: SchemaColumn): ColumnField {
  const [kind, wanted, height = 1] = widgetFor(sqlType);
  const width = Math.max(3, Math.min(wanted, widest));
  return { kind, caption: captionFor(name), width, height, scrolls: wanted > width };
}
