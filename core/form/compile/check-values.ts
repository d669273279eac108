import { lastAttribute } from '../syntax/syntax';
import { parseInclude } from '../tree/include-list';
import type { Item } from './items';

export function isNumericType(sqlType = ''): boolean {
  return /^(?:(?:TINY|SMALL|BIG)INT|INTEGER|DECIMAL|MONEY|(?:SMALL)?FLOAT)\b/.test(sqlType);
}

/** Checks the attributes of a field against each other and against its type. */
export function checkValues({ definition, holder, widget, unit }: Item): void {
  const report = (code: number, keyword: string, message: string): void => {
    const attribute = lastAttribute(definition, keyword);
    if (attribute) unit.problems.error(code, attribute, message);
  };
  const { sqlType, defaultValue, include } = holder.attributes;
  const checkType = (keyword: string, values: readonly (string | null | undefined)[]): void => {
    const wrong = values.find((value) => value && !fitsType(value, sqlType));
    if (wrong)
      report(
        -2860,
        keyword,
        `"${wrong}" is not a value of this field's type, ${sqlType}. Change one of them.`,
      );
  };
  if (defaultValue) checkType('DEFAULT', [defaultValue]);
  if (include)
    checkType(
      'INCLUDE',
      parseInclude(include).flatMap(({ from, to }) => [from, to]),
    );

  const { valueMin, valueMax, valueChecked, valueUnchecked } = widget.attributes;
  if (valueMin && valueMax && Number(valueMin) >= Number(valueMax)) {
    report(-6818, 'VALUEMIN', 'VALUEMIN must be less than VALUEMAX.');
  }
  if (valueChecked !== undefined && valueChecked === valueUnchecked) {
    report(-6826, 'VALUEUNCHECKED', 'VALUECHECKED and VALUEUNCHECKED must differ.');
  }
}

function fitsType(value: string, sqlType = ''): boolean {
  if (isNumericType(sqlType)) return /^\s*[+-]?\$?[\d.,]*(?:e[+-]?\d+)?\s*$/i.test(value);
  return !/^(?:DATE|INTERVAL)/.test(sqlType) || /^(?:TODAY|CURRENT|[\d\s./:-]*)$/.test(value);
}
