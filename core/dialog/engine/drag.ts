import { ObjectValue } from '../../values/value';
import type { ListView } from '../protocol';
import type { Part } from './part';
import type { Rows } from './rows';

export type Feedback = NonNullable<ListView['drop']>['feedback'];

/** A drag of rows from its start to its end. A program knows it as a `ui.DragDrop`. */
export class Drag extends ObjectValue {
  readonly className = 'ui.dragdrop';
  /** `move` or `copy`; null refuses the drag, or the drop at the present place. */
  operation: string | null = 'move';
  /** What the source allows, the usual one first. */
  offered: string[] = [];
  /** Which of those the user last asked for. */
  chosen: string | null = null;
  mimeType = 'text/plain';
  selectedMimeType: string | null = null;
  feedback: Feedback = 'insert';
  /** The list under the pointer, and whether ON DRAG_ENTER let the rows in. */
  target?: { readonly part: Part; readonly rows: Rows; readonly isOpen: boolean };
  /** The row under the pointer, and the node that the rows would go under. */
  location = { row: 0, parent: 0, isOnto: false };

  constructor(
    readonly source: Part,
    /** In the order of the array. */
    readonly rows: readonly number[],
    public buffer: string | null,
  ) {
    super();
  }

  /** Moves the rows within their list, with the nodes below them. */
  dropInternal(): void {
    const { rows } = this.source;
    if (!rows) return;
    const { tree } = rows;
    const { row, parent } = this.location;
    const tops = this.rows.filter(
      (each) => !tree?.ancestorsOf(each).some((above) => this.rows.includes(above)),
    );
    const moved = tops.flatMap((top) =>
      Array.from({ length: (tree?.endOf(top) ?? top + 1) - top }, (_, index) => top + index),
    );
    if (moved.includes(parent)) return;
    const before = tree && parent === row ? tree.endOf(row) : row;
    for (const top of tops) tree?.adopt(top, parent);
    rows.move(moved, before);
  }
}
