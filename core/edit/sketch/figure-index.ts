import { bottomOf, type Cells } from '../../form/grid/shapes';
import { grouped } from '../../text/grouped';
import { collides, type Figure } from './figure';

/**
 * Finds what is near a figure without going through the whole drawing. It stays true while figures move or grow
 * along their rows, and is made anew after any other change.
 */
export class FigureIndex {
  private readonly byRow = new Map<number, Figure[]>();
  private readonly byParent: Map<Figure | undefined, Figure[]>;
  private readonly byArray: Map<object | undefined, Figure[]>;

  constructor(figures: readonly Figure[]) {
    this.byParent = grouped(figures, ({ parent }) => parent);
    this.byArray = grouped(figures, ({ array }) => array);
    for (const figure of figures) {
      for (let y = figure.y; y < bottomOf(figure); y++) {
        const row = this.byRow.get(y);
        if (row) row.push(figure);
        else this.byRow.set(y, [figure]);
      }
    }
  }

  /** The figures of one region, or of none, that share a row with `cells`. */
  onRowsOf(cells: Cells, parent: Figure | undefined): Figure[] {
    const found = new Set<Figure>();
    for (let y = cells.y; y < bottomOf(cells); y++)
      for (const figure of this.byRow.get(y) ?? []) if (figure.parent === parent) found.add(figure);
    return [...found];
  }

  collisionsOf(figure: Figure): Figure[] {
    return this.onRowsOf(figure, figure.parent).filter(
      (other) => other !== figure && collides(figure, other),
    );
  }

  /** The copies of a screen array, or else the figure alone. */
  copiesOf(figure: Figure): Figure[] {
    return (figure.array && this.byArray.get(figure.array)) ?? [figure];
  }

  /** The figure and all that moves with it: its copies and its content. */
  withFollowers(figure: Figure): Figure[] {
    const withContent = (holder: Figure): Figure[] => [
      holder,
      ...(this.byParent.get(holder) ?? []).flatMap(withContent),
    ];
    return this.copiesOf(figure).flatMap(withContent);
  }
}
