import { lastAttribute } from '../syntax/syntax';
import { parseInclude } from '../tree/include-list';
import type { Item } from './items';

export function isNumericType(sqlType = ''): boolean {
  return /^(?:(?:TINY|SMALL|BIG)INT|INTEGER|DECIMAL|MONEY|(?:SMALL)?FLOAT)\b/.test(sqlType);
}

/** Checks the attributes of a field against each other and against its type. */
export function checkValues(item: Item): void {
  const { defaultValue, include } = item.holder.attributes;
  if (defaultValue) checkType(item, 'DEFAULT', [defaultValue]);
  if (include)
    checkType(
      item,
      'INCLUDE',
      parseInclude(include).flatMap(({ from, to }) => [from, to]),
    );

  const { valueMin, valueMax, valueChecked, valueUnchecked } = item.widget.attributes;
  if (valueMin && valueMax && Number(valueMin) >= Number(valueMax))
    report(item, -6818, 'VALUEMIN', 'VALUEMIN must be less than VALUEMAX.');
  if (valueChecked !== undefined && valueChecked === valueUnchecked)
    report(item, -6826, 'VALUEUNCHECKED', 'VALUECHECKED and VALUEUNCHECKED must differ.');
}

function checkType(item: Item, keyword: string, values: readonly (string | null | undefined)[]): void {
  const { sqlType } = item.holder.attributes;
  const wrong = values.find((value) => value && !fitsType(value, sqlType));
  if (wrong)
    report(
      item,
      -2860,
      keyword,
      `"${wrong}" is not a value of this field's type, ${sqlType}. Change one of them.`,
    );
}

/** What the schema gave the field is not the form's mistake. */
function report({ definition, unit }: Item, code: number, keyword: string, message: string): void {
  const attribute = lastAttribute(definition, keyword);
  if (attribute) unit.problems.error(code, attribute, message);
}

function fitsType(value: string, sqlType = ''): boolean {
  if (isNumericType(sqlType)) return /^\s*[+-]?\$?[\d.,]*(?:e[+-]?\d+)?\s*$/i.test(value);
  return !/^(?:DATE|INTERVAL)/.test(sqlType) || /^(?:TODAY|CURRENT|[\d\s./:-]*)$/.test(value);
}
