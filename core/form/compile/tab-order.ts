import { lastAttribute } from '../syntax/syntax';
import { isFieldItem, type Item } from './items';
import type { Unit } from './unit';

/**
 * Gives every field and button a tabIndex. In each form file the written ones stand, and the others follow
 * in layout order; a subform's numbers continue after those of the file before it.
 */
export function numberTabStops(placed: readonly Item[], units: readonly Unit[]): void {
  const stops = placed.filter((item) => isFieldItem(item) || item.kind === 'BUTTON');
  let highest = 0;
  for (const unit of units) {
    const offset = highest;
    const taken = new Set<number>();
    const written = stops.filter(
      (item) => item.unit === unit && item.holder.attributes.tabIndex !== undefined,
    );
    for (const { holder, definition } of written.sort((a, b) => a.definition.start - b.definition.start)) {
      const index = Number(holder.attributes.tabIndex);
      if (index <= 0) continue;
      if (taken.has(index)) {
        const message = `Another item has TABINDEX ${index}. Give each its own number.`;
        unit.problems.warning(-6847, lastAttribute(definition, 'TABINDEX') ?? definition, message);
      }
      taken.add(index);
      holder.attributes.tabIndex = String(index + offset);
      highest = Math.max(highest, index + offset);
    }
  }
  for (const { holder } of stops) holder.attributes.tabIndex ??= String(++highest);
}
