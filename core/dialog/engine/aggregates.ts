import { add, divide } from '../../values/arithmetic';
import { order } from '../../values/compare';
import type { ValueContext } from '../../values/context';
import { convert } from '../../values/convert';
import { maximumPrecision } from '../../values/number';
import { isNumeric, type Type } from '../../values/types';
import type { Value } from '../../values/value';
import type { Part } from './part';

function summarize(kind: string, values: readonly Value[], type: Type, context: ValueContext): Value {
  if (kind === 'count') return values.length;
  const present: Value[] = values.filter((value) => value !== null);
  if (present.length === 0) return null;
  if (kind === 'min' || kind === 'max') {
    const direction = kind === 'min' ? -1 : 1;
    return present.reduce((best, value) => (direction * order(value, best, context) > 0 ? value : best));
  }
  const total = present.reduce((sum, value) => add(sum, value, context));
  if (kind !== 'avg') return total;
  // Unlike in SQL, a NULL counts as a row with 0.
  const mean = divide(total, values.length, context);
  if (type.kind === 'interval') return mean;
  const { scale = 2, isMoney } = type.kind === 'decimal' ? type : {};
  return convert(mean, { kind: 'decimal', precision: maximumPrecision, scale, isMoney }, context);
}

/** Computes the summary cells of a list, except those that the program displays itself. */
export function updateAggregates({ rows, slots, context }: Part): void {
  if (!rows || rows.page) return;
  slots.forEach(({ field, type }, column) => {
    const { aggregateName, aggregateType = 'sum' } = field.node.attributes;
    const kind = aggregateType.toLowerCase();
    if (!aggregateName || kind === 'program') return;
    const values = Array.from({ length: rows.count }, (_, index) => rows.value(index + 1, column));
    const summary = summarize(kind, values, type, context);
    // The mask of a date column cannot show a count.
    field.node.set(
      'aggregateValue',
      kind === 'count' && !isNumeric(type) ? String(values.length) : field.format(summary),
    );
  });
}
